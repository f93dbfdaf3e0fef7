import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('set_type_to_cast', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'settype' } }])],
});
