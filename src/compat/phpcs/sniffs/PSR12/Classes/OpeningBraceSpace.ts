import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Classes.OpeningBraceSpace', {
  uses: () => [
    use(blockPadding, {}, [{ id: 'blankAtStart', when: { body: ['class', 'anonymous class'] }, code: 'Found' }]),
  ],
});
