import endlessLoop from '../../../../rules/php/syntax/endless-loop.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('empty_loop_condition', {
  uses: ({ style }) => [use(endlessLoop, { spelling: style }, [{ id: 'otherSpelling' }])],
});
