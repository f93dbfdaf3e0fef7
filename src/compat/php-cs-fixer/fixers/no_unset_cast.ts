import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_unset_cast', {
  uses: () => [use(rareSpellings, { unsetCast: true }, [{ id: 'unsetCast' }])],
});
