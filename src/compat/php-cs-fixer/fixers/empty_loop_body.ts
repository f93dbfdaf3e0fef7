import emptyLoopBody from '../../../../rules/php/syntax/empty-loop-body.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('empty_loop_body', {
  uses: ({ style }) => [use(emptyLoopBody, { spelling: style }, [{ id: 'semicolon' }, { id: 'braces' }])],
});
