import shorthandOperators from '../../../../../../rules/php/syntax/shorthand-operators.js';
import { defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.RequireNullCoalesceEqualOperator', {
  properties: {
    enable: property.boolean(true),
    checkIfConditions: property.boolean(false, { supports: (checks) => !checks }),
  },
  uses: ({ enable }) => [
    use(shorthandOperators, { coalescing: enable }, [
      { id: 'longCoalescing', code: 'RequiredNullCoalesceEqualOperator' },
    ]),
  ],
});
