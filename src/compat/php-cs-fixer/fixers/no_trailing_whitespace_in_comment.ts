import commentSpacing from '../../../../rules/php/docblocks/comment-spacing.js';
import trailingWhitespace from '../../../../rules/text/trailing-whitespace.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_trailing_whitespace_in_comment', {
  uses: () => [
    use(trailingWhitespace, {}, [{ id: 'trailingSpace', when: { place: ['lineComment', 'blockComment'] } }]),
    use(commentSpacing, { trimBeforeCloseTag: true }, [{ id: 'beforeCloseTag' }]),
  ],
});
