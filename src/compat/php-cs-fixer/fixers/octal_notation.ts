import octalPrefix from '../../../../rules/php/syntax/octal-prefix.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('octal_notation', {
  uses: () => [use(octalPrefix, {}, [{ id: 'bareZero' }])],
});
