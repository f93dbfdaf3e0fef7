import { defineRule, quoteWhole, type Type } from '../../../src/rule-api.js';

const isNull = (type: Type): boolean => type.kind === 'namedType' && type.name.toLowerCase() === 'null';

export default defineRule({
  name: 'nullable-types',
  description: 'Puts `null` last in a union of types. Beside a single other type it warns that `?` is shorter.',
  language: 'php',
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
            message: `Write this type as ${quoteWhole(`?${other.name}`)}.`,
            advisory: isLast,
          });
        } else if (!isLast) report({ at: types[index], message: 'Put `null` last in this type.' });
      },
    },
  }),
});
