import { defineRule, option, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'elseif',
  description: 'Spells `elseif` and `else if` one way.',
  language: 'php',
  options: { spelling: option.choice(['elseif', 'else if'], 'elseif', 'The spelling to use.') },
  example: {
    bad: '<?php\nif ($paid) {\n    ship();\n} else if ($late) {\n    remind();\n}\n',
    good: '<?php\nif ($paid) {\n    ship();\n} elseif ($late) {\n    remind();\n}\n',
  },
  phpcs: {
    'PSR2.ControlStructures.ElseIfDeclaration': { warnings: true, options: { spelling: 'elseif' } },
    'Squiz.ControlStructures.ElseIfDeclaration': { options: { spelling: 'else if' } },
  },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: {
      else({ first, body }) {
        if (options.spelling !== 'elseif' || body.kind !== 'if' || tokens.nextVisible(first) !== body.first) return;
        const at = tokens.span(first, body.first);
        report({
          at,
          message: 'Write `elseif`, not `else if`.',
          phpcs: 'PSR2.ControlStructures.ElseIfDeclaration.NotAllowed',
          fix: () => replace(at, 'elseif'),
        });
      },
      if({ first, body }) {
        // The colon form has no other spelling.
        const isColonForm = body.kind === 'block' && !body.braced;
        if (options.spelling !== 'else if' || tokens.kind(first) !== Token.ElseIf || isColonForm) return;
        report({
          at: first,
          message: 'Write `else if`, not `elseif`.',
          phpcs: 'Squiz.ControlStructures.ElseIfDeclaration.NotAllowed',
          fix: () => replace(tokens.span(first), 'else if'),
        });
      },
    },
  }),
});
