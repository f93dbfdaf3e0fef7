import memberGroupOrder from '../../../../rules/php/layout/member-group-order.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ordered_class_elements', {
  uses: ({ order, sort_algorithm: algorithm, case_sensitive: caseSensitive }) => [
    use(memberGroupOrder, { order, alphabetical: algorithm === 'alpha', caseSensitive }, [{ id: 'outOfOrder' }]),
  ],
});
