import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('backtick_to_shell_exec', {
  uses: () => [use(rareSpellings, { backticks: true }, [{ id: 'backticks' }])],
});
