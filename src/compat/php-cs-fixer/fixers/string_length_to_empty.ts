import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('string_length_to_empty', {
  uses: () => [use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'strlen' } }])],
});
