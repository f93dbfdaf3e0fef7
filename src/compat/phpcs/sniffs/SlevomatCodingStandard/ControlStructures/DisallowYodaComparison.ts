import yodaConditions from '../../../../../../rules/php/syntax/yoda-conditions.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.DisallowYodaComparison', {
  uses: () => [
    use(yodaConditions, { fixedValue: 'right' }, [
      { id: 'valueOnLeft', when: { isEquality: true }, code: 'DisallowedYodaComparison' },
    ]),
  ],
});
