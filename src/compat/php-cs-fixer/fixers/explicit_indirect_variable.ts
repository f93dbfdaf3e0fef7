import indirectBraces from '../../../../rules/php/syntax/indirect-braces.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('explicit_indirect_variable', {
  uses: () => [use(indirectBraces, {}, [{ id: 'noBraces' }])],
});
