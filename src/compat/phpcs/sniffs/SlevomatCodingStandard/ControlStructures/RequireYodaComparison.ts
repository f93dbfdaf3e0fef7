import yodaConditions from '../../../../../../rules/php/syntax/yoda-conditions.js';
import { isSlevomatComparison } from '../../../families/slevomat.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.RequireYodaComparison', {
  properties: { alwaysVariableOnRight: property.boolean(false, { supports: (always) => !always }) },
  uses: () => [
    use(yodaConditions, { fixedValue: 'left', byRank: true }, [
      { id: 'valueOnRight', when: isSlevomatComparison, code: 'RequiredYodaComparison' },
    ]),
  ],
});
