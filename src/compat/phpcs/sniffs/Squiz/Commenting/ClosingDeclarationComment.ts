import declarationEndComment from '../../../../../../rules/php/docblocks/declaration-end-comment.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.ClosingDeclarationComment', {
  uses: () => [
    use(declarationEndComment, {}, [
      { id: 'missing', code: 'Missing' },
      { id: 'detached', code: 'Misplaced' },
      { id: 'wrong', code: 'Incorrect' },
    ]),
  ],
});
