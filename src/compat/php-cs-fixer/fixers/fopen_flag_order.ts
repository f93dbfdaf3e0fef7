import fopenMode from '../../../../rules/php/syntax/fopen-mode.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('fopen_flag_order', {
  uses: () => [use(fopenMode, {}, [{ id: 'order' }])],
});
