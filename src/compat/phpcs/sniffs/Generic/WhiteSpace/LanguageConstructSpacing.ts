import constructSpacing from '../../../../../../rules/php/layout/construct-spacing.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

export default defineSniff('Generic.WhiteSpace.LanguageConstructSpacing', {
  uses: () => [
    use(constructSpacing, { afterReturn: false, yieldFrom: true }, [
      { id: 'afterKeyword', when: { after: 'nothing' }, code: 'Incorrect' },
      { id: 'afterKeyword', when: { after: WRONG_SPACE }, code: 'IncorrectSingle' },
      { id: 'insideYieldFrom', when: { hasComment: false }, code: 'IncorrectYieldFrom' },
      { id: 'insideYieldFrom', when: { hasComment: true }, code: 'IncorrectYieldFromWithComment' },
    ]),
  ],
});
