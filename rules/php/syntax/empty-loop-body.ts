import { defineRule, each, option, replace, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-loop-body',
  description:
    'Requires one spelling for a loop with no body: `{}` or `;`. With one spelling, a body that was left out on purpose is easier to tell from a typo. Braces with a comment in them are left alone.',
  language: 'php',
  options: { spelling: option.choice(['braces', 'semicolon'], 'braces', 'The spelling to use.') },
  messages: {
    semicolon: () => 'Write the empty body of this loop as `{}`.',
    braces: () => 'Write the empty body of this loop as `;`.',
  },
  example: { bad: '<?php\nwhile (skip()) ;\n', good: '<?php\nwhile (skip()) {}\n' },
  create: ({ document: { tokens }, options, report }) => ({
    nodes: each(['while', 'for', 'foreach'], ({ body: { first, last } }) => {
      const at = tokens.span(first, last);
      if (options.spelling === 'braces') {
        if (tokens.kind(first) === Token.Semicolon) report({ at, id: 'semicolon', fix: () => replace(at, '{}') });
      } else if (tokens.kind(first) === Token.OpenBrace && tokens.nextVisible(first) === last) {
        report({ at, id: 'braces', fix: () => replace(at, ';') });
      }
    }),
  }),
});
