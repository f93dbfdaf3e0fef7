import fallThroughComment from '../../../../rules/php/docblocks/fall-through-comment.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_break_comment', {
  uses: ({ comment_text }) => [
    use(fallThroughComment, { text: comment_text }, [
      { id: 'missing' },
      { id: 'misplaced' },
      { id: 'spelling' },
      { id: 'needless' },
    ]),
  ],
});
