import deceptiveCharacters from '../../../../rules/php/correctness/deceptive-characters.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_homoglyph_names', {
  uses: () => [use(deceptiveCharacters, { lookalikes: true }, [{ id: 'lookalike' }])],
});
