import { defineRule, type ImportKind, importsOf } from '../../../src/rule-api.js';
import { ungroup } from '../../../src/analysis/names/import-groups.js';

const KINDS: readonly ImportKind[] = ['class', 'function', 'const'];

export default defineRule({
  name: 'mixed-import-group',
  description:
    'Forbids a group of imports that mixes classes, functions and constants. Each kind can then stay in its own block of imports.',
  language: 'php',
  messages: { mixedKinds: () => 'Import classes, functions and constants in separate statements.' },
  sameFaultAs: { mixedKinds: ['one-import-per-statement'] },
  example: {
    bad: '<?php\nuse Shop\\{function total, Cart};\n',
    good: '<?php\nuse Shop\\Cart;\nuse function Shop\\total;\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      import(statement) {
        const { first, items } = statement;
        if (items.every(({ importKind }) => importKind === items[0].importKind)) return;
        const byKind = importsOf(statement).toSorted((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
        report({ at: first, id: 'mixedKinds', fix: () => ungroup(tokens, statement, byKind) });
      },
    },
  }),
});
