import { defineRule, each, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'semicolon-after-condition',
  description:
    'Forbids a semicolon directly after the head of an `if`, `else` or `foreach`. The semicolon becomes the whole body, so the code below it always runs. After `while` and `for` it is reported only if a block follows, and before an `else` never.',
  language: 'php',
  messages: {
    straySemicolon: ({ keyword }: { keyword: string }) =>
      `Remove this semicolon: it ends the \`${keyword}\` and cuts off the code below.`,
  },
  example: { bad: '<?php\nif ($paid); {\n    ship();\n}\n', good: '<?php\nif ($paid) {\n    ship();\n}\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: each(['if', 'else', 'foreach', 'while', 'for'], (node) => {
      const { kind, first, body } = node;
      if (body.kind !== 'emptyStatement' || tokens.kind(body.first) !== Token.Semicolon) return;
      if ((kind === 'while' || kind === 'for') && tokens.kind(tokens.next(body.first)) !== Token.OpenBrace) return;
      if (node.kind === 'if' && node.alternate) return;
      report({ at: body, id: 'straySemicolon', facts: { keyword: tokens.text(first).toLowerCase() } });
    }),
  }),
});
