import shorthandOperators from '../../../../rules/php/syntax/shorthand-operators.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ternary_to_null_coalescing', {
  uses: () => [use(shorthandOperators, { coalescing: true }, [{ id: 'issetTernary' }])],
});
