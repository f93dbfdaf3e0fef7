import { defineRule, each, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'semicolon-after-condition',
  description:
    'Reports a semicolon right after the head of an `if`, `else` or `foreach`: it is the whole body, and the code below always runs. After `while` and `for`, where it may be meant, it is reported only if a block follows; before an `else`, never.',
  language: 'php',
  example: { bad: '<?php\nif ($paid); {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: each(['if', 'else', 'foreach', 'while', 'for'], (node) => {
      const { kind, first, body } = node;
      if (body.kind !== 'emptyStatement' || tokens.kind(body.first) !== Token.Semicolon) return;
      if ((kind === 'while' || kind === 'for') && tokens.kind(tokens.next(body.first)) !== Token.OpenBrace) return;
      if (node.kind === 'if' && node.alternate) return;
      const keyword = tokens.text(first).toLowerCase();
      report({ at: body, message: `Remove this semicolon: it ends the \`${keyword}\` and cuts off the code below.` });
    }),
  }),
});
