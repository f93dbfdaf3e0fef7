import semicolonSpacing from '../../../../../../rules/php/layout/semicolon-spacing.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Squiz.WhiteSpace.SemicolonSpacing', {
  uses: () => [
    use(semicolonSpacing, { mayBreak: false, allowComments: false }, [
      { id: 'spaceBefore', when: { followsColon: false }, code: 'Incorrect' },
    ]),
  ],
});
