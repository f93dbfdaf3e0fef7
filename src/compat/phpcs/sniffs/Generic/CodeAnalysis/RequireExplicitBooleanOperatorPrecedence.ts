import mixedLogicalOperators from '../../../../../../rules/php/correctness/mixed-logical-operators.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Generic.CodeAnalysis.RequireExplicitBooleanOperatorPrecedence', {
  uses: () => [use(mixedLogicalOperators, {}, [{ id: 'mixed', code: 'MissingParentheses' }])],
});
