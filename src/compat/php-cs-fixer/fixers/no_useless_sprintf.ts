import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('no_useless_sprintf', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'sprintf' } }])],
});
