import newParentheses from '../../../../rules/php/syntax/new-parentheses.js';
import { defineFixer, use } from '../fixer.js';

export default defineFixer('new_with_parentheses', {
  uses: ({ named_class: named, anonymous_class: anonymous }) => [
    use(newParentheses, { bareNamed: !named, anonymous, bareAnonymous: !anonymous }, [
      { id: 'missingParentheses', when: { isExpression: false } },
      { id: 'needlessParentheses', when: { isExpression: false } },
      { id: 'bareAnonymous' },
      { id: 'emptyParentheses' },
    ]),
  ],
});
