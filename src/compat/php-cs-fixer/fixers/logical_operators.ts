import logicalOperators from '../../../../rules/php/syntax/logical-operators.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('logical_operators', {
  uses: () => [
    use(logicalOperators, { and: 'symbol', or: 'symbol', upperCase: false, statements: true }, [
      { id: 'wrongSpelling' },
    ]),
  ],
});
