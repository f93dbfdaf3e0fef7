import deceptiveCharacters from '../../../../rules/php/correctness/deceptive-characters.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('non_printable_character', {
  uses: () => [use(deceptiveCharacters, { invisible: true }, [{ id: 'invisible' }])],
});
