import needlessVariable from '../../../../rules/php/syntax/needless-variable.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('return_assignment', {
  uses: () => [use(needlessVariable, {}, [{ id: 'onlyReturned' }])],
});
