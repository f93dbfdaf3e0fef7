import { defineRule, each, type Node, option, quoteWhole } from '../../../src/rule-api.js';
import { compareText, firstOutOfOrder, sortInPlace } from '../../../src/analysis/ordering.js';

export default defineRule({
  name: 'type-order',
  description:
    'Requires an order for the types of a union, an intersection or a `catch`. The same type is then always spelled alike. There is no fix where two classes in a declared type would change places, since reflection shows their order.',
  language: 'php',
  options: {
    alphabetical: option.boolean(true, 'Sorts the types by name.'),
    caseSensitive: option.boolean(false, 'Capitals sort before all small letters.'),
    nullPosition: option.choice(['first', 'last', 'sorted'], 'last', 'Where `null` goes.'),
  },
  messages: {
    notSorted: ({ type, previous }: { type: string; previous: string }) =>
      `Put ${quoteWhole(type)} before ${quoteWhole(previous)}.`,
  },
  sameFaultAs: { notSorted: ['nullable-types', 'nullable-type-syntax'] },
  example: {
    bad: '<?php\nfunction find(null|string|int $key) {}\n',
    good: '<?php\nfunction find(int|string|null $key) {}\n',
  },
  create({ document, source, options, report }) {
    const keyOf = (type: Node): string => document.text(type).replace(/^[(\s]*\\?/, '');
    const nullRank = { first: -1, last: 1, sorted: 0 }[options.nullPosition];
    const rankOf = (type: Node): number => (keyOf(type).toLowerCase() === 'null' ? nullRank : 0);
    const compare = (a: Node, b: Node): number =>
      rankOf(a) - rankOf(b) || (options.alphabetical ? compareText(keyOf(a), keyOf(b), options.caseSensitive) : 0);
    return {
      nodes: each(['unionType', 'intersectionType', 'catch'], (node) => {
        const types: readonly Node[] = node.types;
        const found = firstOutOfOrder(types, compare);
        if (!found) return;
        const later = rankOf(found.previous) > 0 ? found.previous : found.item;
        report({
          at: later,
          id: 'notSorted',
          facts: { type: document.text(found.item), previous: document.text(found.previous) },
          fix: () => sortInPlace(source, types, compare, (type) => document.span(type)),
        });
      }),
    };
  },
});
