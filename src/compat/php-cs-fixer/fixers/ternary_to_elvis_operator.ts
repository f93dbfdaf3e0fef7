import shorthandOperators from '../../../../rules/php/syntax/shorthand-operators.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ternary_to_elvis_operator', {
  uses: () => [use(shorthandOperators, { ternaries: true }, [{ id: 'longTernary' }])],
});
