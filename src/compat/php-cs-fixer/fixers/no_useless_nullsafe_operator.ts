import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_useless_nullsafe_operator', {
  uses: () => [use(rareSpellings, { nullsafeThis: true }, [{ id: 'nullsafeThis' }])],
});
