import emptyStatement from '../../../../rules/php/syntax/empty-statement.js';
import loopJumps from '../../../../rules/php/syntax/loop-jumps.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_empty_statement', {
  uses: () => [
    use(emptyStatement, {}, [{ id: 'extraSemicolon', when: { after: 'other' } }]),
    use(loopJumps, {}, [{ id: 'levelOne' }]),
  ],
});
