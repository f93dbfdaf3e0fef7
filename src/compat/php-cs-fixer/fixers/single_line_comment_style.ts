import commentStyle from '../../../../rules/php/docblocks/comment-style.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_comment_style', {
  uses: ({ comment_types }) => [
    use(
      commentStyle,
      { hash: !comment_types.includes('hash'), slashes: comment_types.includes('asterisk') ? ['short-text'] : [] },
      [{ id: 'hash' }, { id: 'singleLineBlock' }],
    ),
  ],
});
