import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_short_bool_cast', {
  uses: () => [use(rareSpellings, { doubleNegation: true }, [{ id: 'doubleNegation' }])],
});
