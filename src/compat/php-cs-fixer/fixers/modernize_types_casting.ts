import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('modernize_types_casting', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [
      { id: 'simpler', when: { name: ['boolval', 'doubleval', 'floatval', 'intval', 'strval'] } },
    ]),
  ],
});
