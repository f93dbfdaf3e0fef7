import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_alias_language_construct_call', {
  uses: () => [use(rareSpellings, { die: true }, [{ id: 'die' }])],
});
