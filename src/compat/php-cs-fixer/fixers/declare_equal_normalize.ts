import declareSpacing from '../../../../rules/php/layout/declare-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { isApartFromComments } from '../spacing.js';

export default defineFixer('declare_equal_normalize', {
  uses: ({ space }) => [
    use(declareSpacing, { spacesAroundEquals: space === 'single' ? 1 : 0 }, [
      { id: 'afterName', when: isApartFromComments },
      { id: 'beforeValue', when: isApartFromComments },
    ]),
  ],
});
