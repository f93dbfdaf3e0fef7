import commentSpacing from '../../../../rules/php/docblocks/comment-spacing.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('single_line_comment_spacing', {
  uses: () => [use(commentSpacing, {}, [{ id: 'afterOpener' }, { id: 'beforeCloser' }])],
});
