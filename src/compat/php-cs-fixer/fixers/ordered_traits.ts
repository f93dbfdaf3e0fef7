import sortedParents from '../../../../rules/php/layout/sorted-parents.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('ordered_traits', {
  uses: ({ case_sensitive: caseSensitive }) => [
    use(sortedParents, { byLength: false, descending: false, caseSensitive }, [
      { id: 'notSorted', when: { of: 'traits' } },
    ]),
  ],
});
