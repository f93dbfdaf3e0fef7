import shortTypeNames from '../../../../rules/php/syntax/short-type-names.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('short_scalar_cast', {
  uses: () => [use(shortTypeNames, { binary: true }, [{ id: 'longCast' }])],
});
