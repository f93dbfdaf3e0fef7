import { defineRule, quote } from '../../../src/rule-api.js';

export default defineRule({
  name: 'duplicate-parameter',
  description:
    'Forbids two parameters of one name. PHP 5 lets the later one hide the earlier, and PHP 7 refuses the file.',
  language: 'php',
  messages: {
    repeated: ({ name }: { name: string; isNamedFunction: boolean }) =>
      `Rename ${quote(`$${name}`)}: an earlier parameter has that name.`,
  },
  example: { bad: '<?php\nfunction area($side, $side) {}\n', good: '<?php\nfunction area($width, $height) {}\n' },
  create: ({ report }) => ({
    nodes: {
      parameters({ items, parent }) {
        if (items.length < 2) return;
        const isNamedFunction = parent!.kind === 'function' || parent!.kind === 'method';
        const seen = new Set<string>();
        for (const { name, variable } of items) {
          if (seen.has(name)) report({ at: variable, id: 'repeated', facts: { name, isNamedFunction } });
          seen.add(name);
        }
      },
    },
  }),
});
