import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR2.Methods.FunctionClosingBrace', {
  uses: () => [
    use(blockPadding, {}, [{ id: 'blankAtEnd', when: { body: ['function', 'closure'] }, code: 'SpacingBeforeClose' }]),
  ],
});
