import variableOnRight from '../../../../../../rules/php/syntax/variable-on-right.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('WordPress.PHP.YodaConditions', {
  uses: () => [use(variableOnRight, {}, [{ id: 'variableOnLeft', code: 'NotYoda' }])],
});
