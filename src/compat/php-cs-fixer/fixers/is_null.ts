import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('is_null', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'is_null' } }])],
});
