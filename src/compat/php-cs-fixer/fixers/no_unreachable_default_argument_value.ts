import defaultParametersLast from '../../../../rules/php/correctness/default-parameters-last.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unreachable_default_argument_value', {
  uses: () => [use(defaultParametersLast, { eachDefault: true }, [{ id: 'unreachableDefault' }])],
});
