import docblockUnionOrder from '../../../../rules/php/docblocks/docblock-union-order.js';
import { defineFixer, use } from '../fixer.js';

const POSITIONS = { always_first: 'first', always_last: 'last', none: 'any' } as const;

export default defineFixer('phpdoc_types_order', {
  uses: ({ null_adjustment, sort_algorithm, case_sensitive }) => [
    use(
      docblockUnionOrder,
      {
        nullPosition: POSITIONS[null_adjustment],
        alphabetical: sort_algorithm === 'alpha',
        caseSensitive: case_sensitive,
      },
      [{ id: 'otherOrder' }],
    ),
  ],
});
