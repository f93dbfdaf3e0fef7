import chainedNew from '../../../../rules/php/syntax/chained-new.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('new_expression_parentheses', {
  supports: (options) => !options.use_parentheses,
  uses: () => [use(chainedNew, {}, [{ id: 'needlessParentheses', when: { isComplete: true } }])],
});
