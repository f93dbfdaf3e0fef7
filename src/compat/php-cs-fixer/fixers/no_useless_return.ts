import needlessReturn from '../../../../rules/php/syntax/needless-return.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_useless_return', {
  uses: () => [use(needlessReturn, {}, [{ id: 'finalReturn' }])],
});
