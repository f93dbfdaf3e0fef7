import functionNesting from '../../../../../../rules/php/size/function-nesting.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Generic.Metrics.NestingLevel', {
  properties: {
    nestingLevel: property.integer(5, { samples: ['1', '2'] }),
    absoluteNestingLevel: property.integer(10, { samples: ['2', '4'] }),
  },
  warnings: ['TooHigh'],
  uses: (limits) => [
    use(functionNesting, { warnAbove: limits.nestingLevel, max: limits.absoluteNestingLevel }, [
      { id: 'tooDeep', when: { limit: 'warnAbove' }, code: 'TooHigh' },
      { id: 'tooDeep', when: { limit: 'max' }, code: 'MaxExceeded' },
    ]),
  ],
});
