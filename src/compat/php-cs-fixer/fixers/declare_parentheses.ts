import declareSpacing from '../../../../rules/php/layout/declare-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('declare_parentheses', {
  uses: () => [
    use(declareSpacing, {}, [
      { id: 'afterKeyword', when: isApartFromComments },
      { id: 'beforeName', when: isApartFromComments },
      { id: 'afterValue', when: (facts) => facts.token === ')' && !facts.besideComment },
    ]),
  ],
});
