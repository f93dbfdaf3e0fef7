import { defineRule, message, option, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'elseif',
  description:
    'Requires one spelling: `elseif` or `else if`. The two do the same, and a mix suggests a difference that is not there.',
  language: 'php',
  options: { spelling: option.choice(['elseif', 'else if'], 'elseif', 'The spelling to use.') },
  messages: {
    twoWords: message<{ isColonForm: boolean }>('Write `elseif`, not `else if`.'),
    oneWord: () => 'Write `else if`, not `elseif`.',
  },
  example: {
    bad: '<?php\nif ($paid) {\n    ship();\n} else if ($late) {\n    remind();\n}\n',
    good: '<?php\nif ($paid) {\n    ship();\n} elseif ($late) {\n    remind();\n}\n',
  },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      else({ first, body }) {
        if (options.spelling !== 'elseif' || body.kind !== 'if' || tokens.nextVisible(first) !== body.first) return;
        const at = tokens.span(first, body.first);
        report({
          at,
          id: 'twoWords',
          facts: { isColonForm: body.body.kind === 'block' && !body.body.braced },
          fix: () => replace(at, 'elseif'),
        });
      },
      if({ first, body }) {
        // The colon form has no other spelling.
        const isColonForm = body.kind === 'block' && !body.braced;
        if (options.spelling !== 'else if' || tokens.kind(first) !== Token.ElseIf || isColonForm) return;
        report({
          at: first,
          id: 'oneWord',
          fix: () => replace(tokens.span(first), 'else if'),
        });
      },
    },
  }),
});
