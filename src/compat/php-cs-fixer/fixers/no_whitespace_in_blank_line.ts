import trailingWhitespace from '../../../../rules/text/trailing-whitespace.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_whitespace_in_blank_line', {
  uses: () => [use(trailingWhitespace, { blankLines: true }, [{ id: 'trailingSpace', when: { place: 'blankLine' } }])],
});
