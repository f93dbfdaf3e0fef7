import docblockUnionOrder from '../../../../../../rules/php/docblocks/docblock-union-order.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.TypeHints.NullTypeHintOnLastPosition', {
  uses: () => [
    use(docblockUnionOrder, { nullPosition: 'last', alphabetical: false }, [
      { id: 'otherOrder', when: { movesNull: true, isWellFormed: true }, code: 'NullTypeHintNotOnLastPosition' },
    ]),
  ],
});
