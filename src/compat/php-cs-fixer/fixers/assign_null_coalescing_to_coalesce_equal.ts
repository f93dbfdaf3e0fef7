import shorthandOperators from '../../../../rules/php/syntax/shorthand-operators.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('assign_null_coalescing_to_coalesce_equal', {
  uses: () => [use(shorthandOperators, { coalescing: true }, [{ id: 'longCoalescing' }])],
});
