import { defineFixer } from '../fixer.js';

export default defineFixer('clean_namespace', {
  // On PHP 8, a name with a space in it does not parse, and the fixer does nothing.
  uses: () => [],
});
