import emptyCatchComment from '../../../../../../rules/php/docblocks/empty-catch-comment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.EmptyCatchComment', {
  uses: () => [use(emptyCatchComment, {}, [{ id: 'unexplained', code: 'Missing' }])],
});
