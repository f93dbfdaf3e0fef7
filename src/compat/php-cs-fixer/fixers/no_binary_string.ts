import rareSpellings from '../../../../rules/php/syntax/rare-spellings.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_binary_string', {
  uses: () => [
    use(rareSpellings, { binaryPrefix: true }, [{ id: 'binaryPrefix', when: ({ opening }) => opening !== 'B"' }]),
  ],
});
