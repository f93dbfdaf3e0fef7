import combinedConstructs from '../../../../rules/php/syntax/combined-constructs.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('combine_consecutive_issets', {
  uses: () => [
    use(combinedConstructs, {}, [
      { id: 'repeatedIsset', when: { before: ['(', '{', ';', '=', '&&', '||'], after: [')', '}', ';', '&&', '||'] } },
    ]),
  ],
});
