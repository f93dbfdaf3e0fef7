import complexity from '../../../../../../rules/php/size/complexity.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Metrics.CyclomaticComplexity', {
  properties: {
    complexity: property.integer(10, { samples: ['1', '2'] }),
    absoluteComplexity: property.integer(20, { samples: ['2', '4'] }),
  },
  warnings: ['TooHigh'],
  uses: (limits) => [
    use(complexity, { warnAbove: limits.complexity, max: limits.absoluteComplexity }, [
      { id: 'tooComplex', when: { limit: 'warnAbove' }, code: 'TooHigh' },
      { id: 'tooComplex', when: { limit: 'max' }, code: 'MaxExceeded' },
    ]),
  ],
});
