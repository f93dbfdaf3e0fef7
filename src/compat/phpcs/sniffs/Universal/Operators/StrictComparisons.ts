import strictComparison from '../../../../../../rules/php/correctness/strict-comparison.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Operators.StrictComparisons', {
  uses: () => [
    use(strictComparison, { against: 'anything' }, [
      { id: 'looseComparison', when: { operator: '==' }, code: 'LooseEqual' },
      { id: 'looseComparison', when: { operator: ['!=', '<>'] }, code: 'LooseNotEqual' },
    ]),
  ],
});
