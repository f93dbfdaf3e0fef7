import sortedParents from '../../../../rules/php/layout/sorted-parents.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ordered_interfaces', {
  uses: ({ order, direction, case_sensitive: caseSensitive }) => [
    use(sortedParents, { byLength: order === 'length', descending: direction === 'descend', caseSensitive }, [
      { id: 'notSorted', when: { of: 'interfaces' } },
    ]),
  ],
});
