import { defineRule, quote, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'number-case',
  description:
    'Requires the prefix of an integer in lower case, and hexadecimal digits in upper case. The prefix then stands out from the digits.',
  language: 'php',
  messages: { wrongCase: ({ wanted }: { wanted: string }) => `Write this number as ${quote(wanted)}.` },
  example: { bad: '<?php\n$mask = 0Xff;\n', good: '<?php\n$mask = 0xFF;\n' },
  create: ({ document, report }) => ({
    nodes: {
      number(node) {
        const text = document.text(node);
        if (!/^0[box]/i.test(text)) return;
        const wanted = text.slice(0, 2).toLowerCase() + text.slice(2).toUpperCase();
        // Past the largest integer it is a float.
        if (wanted === text || BigInt(text.replaceAll('_', '')) >= 2n ** 63n) return;
        report({ at: node, id: 'wrongCase', facts: { wanted }, fix: () => replace(document.span(node), wanted) });
      },
    },
  }),
});
