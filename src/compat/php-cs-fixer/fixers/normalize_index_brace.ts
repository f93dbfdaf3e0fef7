import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('normalize_index_brace', {
  uses: () => [use(rareSpellings, { braceOffset: true }, [{ id: 'braceOffset' }])],
});
