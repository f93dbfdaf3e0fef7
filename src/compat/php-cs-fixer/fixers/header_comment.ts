import headerComment from '../../../../rules/php/docblocks/header-comment.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('header_comment', {
  supports: ({ header, validator }) => typeof header === 'string' && header.trim() !== '' && !validator,
  uses({ header = '', comment_type, location, separate }, others) {
    const docblock = comment_type === 'PHPDoc';
    const becomesLineComment =
      !docblock &&
      !header.trim().includes('\n') &&
      others.optionsOf('single_line_comment_style')?.comment_types.includes('asterisk');
    const options = {
      text: header,
      docblock,
      afterStrictTypes: location === 'after_declare_strict',
      blankLineBefore: separate === 'both' || separate === 'top',
      blankLineAfter: separate === 'both' || separate === 'bottom',
    };
    return [
      use(
        headerComment,
        options,
        becomesLineComment ? [] : [{ id: 'missing' }, { id: 'differs' }, { id: 'before' }, { id: 'after' }],
      ),
    ];
  },
});
