import newParentheses from '../../../../../../rules/php/syntax/new-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.ControlStructures.NewWithParentheses', {
  uses: () => [use(newParentheses, { bareNamed: false }, [{ id: 'missingParentheses', code: 'MissingParentheses' }])],
});
