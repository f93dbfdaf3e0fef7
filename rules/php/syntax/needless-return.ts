import { defineRule, isKind, remove, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'needless-return',
  description: 'Forbids a `return` with no value as the last statement of a function. The function ends there anyway.',
  language: 'php',
  messages: { finalReturn: () => 'Remove this `return`: the function ends here anyway.' },
  example: {
    bad: '<?php\nfunction close()\n{\n    flush();\n    return;\n}\n',
    good: '<?php\nfunction close()\n{\n    flush();\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      return({ value, first, last, parent }) {
        if (value || tokens.kind(last) !== Token.Semicolon || tokens.next(last) !== parent!.last) return;
        if (parent!.kind !== 'block' || !isKind(parent!.parent, 'function', 'method', 'closure')) return;
        const ownsLine = tokens.startsLine(first) && tokens.endsLine(last);
        const start = ownsLine ? tokens.gapBefore(first).start : tokens.start(first);
        report({ at: first, id: 'finalReturn', fix: () => remove({ start, end: tokens.end(last) }) });
      },
    },
  }),
});
