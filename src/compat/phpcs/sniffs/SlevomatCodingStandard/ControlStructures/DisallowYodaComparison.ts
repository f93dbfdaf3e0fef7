import yodaConditions from '../../../../../../rules/php/syntax/yoda-conditions.js';
import { isSlevomatComparison } from '../../../families/slevomat.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.DisallowYodaComparison', {
  uses: () => [
    use(yodaConditions, { fixedValue: 'right', byRank: true }, [
      {
        id: 'valueOnLeft',
        when: (facts) => facts.isEquality && isSlevomatComparison(facts),
        code: 'DisallowedYodaComparison',
      },
    ]),
  ],
});
