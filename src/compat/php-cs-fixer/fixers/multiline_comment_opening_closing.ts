import commentDelimiters from '../../../../rules/php/docblocks/comment-delimiters.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('multiline_comment_opening_closing', {
  uses: () => [use(commentDelimiters, {}, [{ id: 'longOpening' }, { id: 'longClosing' }])],
});
