import operatorSpacing from '../../../../rules/php/layout/operator-spacing.js';
import { defineFixer, use } from '../fixer.js';
import { OPERATOR_OPTIONS } from '../spacing.js';

export default defineFixer('ternary_operator_spaces', {
  uses: () => [
    use(operatorSpacing, { ...OPERATOR_OPTIONS, exact: true }, [
      { id: 'aroundOperator', when: ({ token }) => /^(?:\?\s*:?|:)$/.test(token) },
      { id: 'insideShortTernary' },
    ]),
  ],
});
