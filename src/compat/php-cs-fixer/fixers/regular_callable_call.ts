import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('regular_callable_call', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: ['call_user_func', 'call_user_func_array'] } }]),
  ],
});
