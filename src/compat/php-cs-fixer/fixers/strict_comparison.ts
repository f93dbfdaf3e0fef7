import strictComparison from '../../../../rules/php/correctness/strict-comparison.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('strict_comparison', {
  uses: () => [use(strictComparison, { against: 'anything' }, [{ id: 'looseComparison' }])],
});
