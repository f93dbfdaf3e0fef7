import shorthandOperators from '../../../../rules/php/syntax/shorthand-operators.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('long_to_shorthand_operator', {
  uses: () => [use(shorthandOperators, { assignments: true }, [{ id: 'longAssignment' }])],
});
