import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('standardize_not_equals', {
  uses: () => [use(rareSpellings, { angleBrackets: true }, [{ id: 'angleBrackets' }])],
});
