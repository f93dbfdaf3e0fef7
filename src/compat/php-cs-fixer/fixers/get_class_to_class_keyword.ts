import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('get_class_to_class_keyword', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [
      { id: 'simpler', when: { replacement: '$object::class', hasTrailingComma: false } },
    ]),
  ],
});
