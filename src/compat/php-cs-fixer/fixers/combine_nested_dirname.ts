import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('combine_nested_dirname', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { replacement: 'dirname($path, $levels)' } }])],
});
