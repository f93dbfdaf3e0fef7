import needlessElse from '../../../../rules/php/syntax/needless-else.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_superfluous_elseif', {
  uses: () => [use(needlessElse, { elseif: true }, [{ id: 'elseifAfterJump' }])],
});
