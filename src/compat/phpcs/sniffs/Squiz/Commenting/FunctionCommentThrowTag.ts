import docblockThrows from '../../../../../../rules/php/docblocks/docblock-throws.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.Commenting.FunctionCommentThrowTag', {
  uses: () => [
    use(docblockThrows, {}, [
      { id: 'noTag', code: 'Missing' },
      { id: 'missingClass', code: 'Missing' },
      { id: 'otherNumber', code: 'WrongNumber' },
    ]),
  ],
});
