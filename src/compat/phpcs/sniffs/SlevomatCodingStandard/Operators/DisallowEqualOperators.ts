import strictComparison from '../../../../../../rules/php/correctness/strict-comparison.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.Operators.DisallowEqualOperators', {
  uses: () => [
    use(strictComparison, { against: 'anything' }, [
      { id: 'looseComparison', when: { operator: '==' }, code: 'DisallowedEqualOperator' },
      { id: 'looseComparison', when: { operator: ['!=', '<>'] }, code: 'DisallowedNotEqualOperator' },
    ]),
  ],
});
