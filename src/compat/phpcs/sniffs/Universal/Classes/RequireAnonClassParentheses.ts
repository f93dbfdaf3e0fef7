import newParentheses from '../../../../../../rules/php/syntax/new-parentheses.js';
import { defineSniff, use } from '../../../sniff.js';

export default defineSniff('Universal.Classes.RequireAnonClassParentheses', {
  uses: () => [use(newParentheses, { anonymous: true }, [{ id: 'bareAnonymous', code: 'Missing' }])],
});
