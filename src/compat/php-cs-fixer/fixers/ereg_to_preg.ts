import simplerCall from '../../../../rules/php/syntax/simpler-call.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ereg_to_preg', {
  uses: () => [
    use(simplerCall, { ignore: [] }, [
      { id: 'simpler', when: { name: ['ereg', 'eregi', 'ereg_replace', 'eregi_replace', 'split', 'spliti'] } },
    ]),
  ],
});
