import yodaConditions from '../../../../../../rules/php/syntax/yoda-conditions.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.ControlStructures.DisallowYodaConditions', {
  uses: () => [
    // The sniff overlooks a value with a sign, as in `-1 === $a`.
    use(yodaConditions, { fixedValue: 'right', byRank: false }, [
      { id: 'valueOnLeft', when: { hasSign: false }, code: 'Found' },
    ]),
  ],
});
