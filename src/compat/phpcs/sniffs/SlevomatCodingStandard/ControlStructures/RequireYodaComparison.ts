import yodaConditions from '../../../../../../rules/php/syntax/yoda-conditions.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.RequireYodaComparison', {
  uses: () => [use(yodaConditions, { fixedValue: 'left' }, [{ id: 'valueOnRight', code: 'RequiredYodaComparison' }])],
});
