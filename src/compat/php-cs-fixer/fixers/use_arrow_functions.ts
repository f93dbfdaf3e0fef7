import preferArrowFunction from '../../../../rules/php/syntax/prefer-arrow-function.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('use_arrow_functions', {
  uses: () => [use(preferArrowFunction, {}, [{ id: 'longClosure' }])],
});
