import needlessElse from '../../../../rules/php/syntax/needless-else.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_useless_else', {
  uses: () => [use(needlessElse, {}, [{ id: 'afterJump' }, { id: 'emptyElse' }])],
});
