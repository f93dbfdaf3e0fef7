import { defineRule, quoteWhole, type Type } from '../../../src/rule-api.js';

const isNull = (type: Type): boolean => type.kind === 'namedType' && type.name.toLowerCase() === 'null';

export default defineRule({
  name: 'nullable-types',
  description:
    'Requires `null` to come last in a union of types. A reader then sees the main types first. For `null` with a single other type, a warning suggests the shorter `?`.',
  language: 'php',
  messages: {
    longForm: ({ type }: { type: string }) => `Write this type as ${quoteWhole(`?${type}`)}.`,
    nullNotLast: () => 'Put `null` last in this type.',
  },
  example: {
    bad: '<?php\nfunction find(null|int|string $key) {}\n',
    good: '<?php\nfunction find(int|string|null $key) {}\n',
  },
  create: ({ report }) => ({
    nodes: {
      unionType({ types }) {
        const index = types.findIndex(isNull);
        if (index < 0) return;
        const isLast = index === types.length - 1;
        const other = types.length === 2 ? types[1 - index] : undefined;
        if (other?.kind === 'namedType') {
          report({
            at: types[index],
            id: 'longForm',
            facts: { type: other.name },
            advisory: isLast,
          });
        } else if (!isLast) report({ at: types[index], id: 'nullNotLast' });
      },
    },
  }),
});
