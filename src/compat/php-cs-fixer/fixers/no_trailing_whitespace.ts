import trailingWhitespace from '../../../../rules/text/trailing-whitespace.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_trailing_whitespace', {
  uses: () => [use(trailingWhitespace, {}, [{ id: 'trailingSpace', when: { place: ['code', 'lineComment'] } }])],
});
