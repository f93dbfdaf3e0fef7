import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('implode_call', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'implode' } }])],
});
