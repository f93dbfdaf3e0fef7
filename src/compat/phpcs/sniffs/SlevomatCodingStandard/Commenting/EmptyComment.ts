import emptyComment from '../../../../../../rules/php/docblocks/empty-comment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Commenting.EmptyComment', {
  uses: () => [
    use(emptyComment, { runEdges: true }, [
      { id: 'emptyComment', code: 'EmptyComment' },
      { id: 'emptyDocblock', code: 'EmptyComment' },
    ]),
  ],
});
