import { defineRule, quote, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'octal-prefix',
  description:
    'Requires `0o` before an octal number, from PHP 8.1 on. A bare leading zero is easily read as part of a decimal number.',
  language: 'php',
  messages: { bareZero: ({ wanted }: { wanted: string }) => `Write this octal number as ${quote(wanted)}.` },
  example: { bad: '<?php\nchmod($path, 0644);\n', good: '<?php\nchmod($path, 0o644);\n' },
  create: ({ document, phpVersion, report }) => ({
    nodes: {
      number(node) {
        const digits = /^0_?([0-7][0-7_]*)$/.exec(document.text(node))?.[1];
        if (!digits || phpVersion < 801) return;
        const wanted = `0o${digits}`;
        // Past the largest integer it is a float.
        if (BigInt(wanted.replaceAll('_', '')) >= 2n ** 63n) return;
        report({ at: node, id: 'bareZero', facts: { wanted }, fix: () => replace(document.span(node), wanted) });
      },
    },
  }),
});
