import argumentCommas from '../../../../../../rules/php/layout/argument-commas.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

export default defineSniff('Generic.Functions.FunctionCallArgumentSpacing', {
  uses: () => [
    // The sniff overlooks `$a[0]()`, `'f'()` and `new class()`.
    use(argumentCommas, {}, [
      { id: 'spaceBefore', when: { callee: 'other' }, code: 'SpaceBeforeComma' },
      { id: 'leadingComma', when: { callee: 'other' }, code: 'SpaceBeforeComma' },
      { id: 'afterComma', when: { callee: 'other', after: 'nothing' }, code: 'NoSpaceAfterComma' },
      { id: 'afterComma', when: { callee: 'other', after: WRONG_SPACE }, code: 'TooMuchSpaceAfterComma' },
    ]),
  ],
});
