import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('dir_constant', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { replacement: '__DIR__' } }])],
});
