import comparisonOrder from '../../../../rules/php/syntax/comparison-order.js';
import { defineFixer, use } from '../fixer.js';

function sideFor(isYoda: boolean | null): 'any' | 'left' | 'right' {
  if (isYoda === null) return 'any';
  return isYoda ? 'left' : 'right';
}

export default defineFixer('yoda_style', {
  supports: (options) => !options.always_move_variable,
  uses: ({ equal, identical, less_and_greater: ordering }) => [
    use(comparisonOrder, { loose: sideFor(equal), strict: sideFor(identical), ordering: sideFor(ordering) }, [
      { id: 'wrongSide', when: { operand: 'other' } },
    ]),
  ],
});
