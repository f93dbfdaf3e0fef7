import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('array_push', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [{ id: 'simpler', when: { name: 'array_push', hasTrailingComma: false } }]),
  ],
});
