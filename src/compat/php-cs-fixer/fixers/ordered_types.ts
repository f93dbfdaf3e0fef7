import typeOrder from '../../../../rules/php/syntax/type-order.js';
import { defineFixer, use } from '../fixer.js';

const POSITIONS = { always_first: 'first', always_last: 'last', none: 'sorted' } as const;

export default defineFixer('ordered_types', {
  uses: ({ null_adjustment: adjustment, sort_algorithm: algorithm, case_sensitive: caseSensitive }) => [
    use(typeOrder, { nullPosition: POSITIONS[adjustment], alphabetical: algorithm === 'alpha', caseSensitive }, [
      { id: 'notSorted' },
    ]),
  ],
});
