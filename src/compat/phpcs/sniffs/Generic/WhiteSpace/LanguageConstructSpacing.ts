import constructSpacing from '../../../../../../rules/php/layout/construct-spacing.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.LanguageConstructSpacing', {
  otherCodes: ['IncorrectYieldFrom'],
  uses: () => [
    use(constructSpacing, { afterReturn: false }, [
      { id: 'afterKeyword', when: { after: 'nothing' }, code: 'Incorrect' },
      { id: 'afterKeyword', when: { after: WRONG_SPACE }, code: 'IncorrectSingle' },
    ]),
  ],
});
