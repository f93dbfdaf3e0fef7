import importBlockOrder from '../../../../rules/php/imports/import-block-order.js';
import { defineFixer, use } from '../fixer.js';

const KINDS = ['class', 'function', 'const'] as const;

export default defineFixer('ordered_imports', {
  supports: ({ imports_order: order }) =>
    !order || (order.length === KINDS.length && KINDS.every((kind) => order.includes(kind))),
  uses: ({ imports_order: order, sort_algorithm: algorithm, case_sensitive: caseSensitive }) => [
    use(
      importBlockOrder,
      {
        kinds: order ? KINDS.toSorted((a, b) => order.indexOf(a) - order.indexOf(b)) : [],
        sortBy: algorithm === 'alpha' ? 'name' : algorithm,
        caseSensitive,
      },
      [{ id: 'notSorted' }],
    ),
  ],
});
