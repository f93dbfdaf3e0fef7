import newParentheses from '../../../../../../rules/php/syntax/new-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('PSR12.Classes.ClassInstantiation', {
  uses: () => [
    // The sniff takes the parentheses of `new ($name)` for those of the call.
    use(newParentheses, { bareNamed: false }, [
      { id: 'missingParentheses', when: { isExpression: false }, code: 'MissingParentheses' },
    ]),
  ],
});
