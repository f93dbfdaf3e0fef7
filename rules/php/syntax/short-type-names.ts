import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ['integer', 'int'],
  ['boolean', 'bool'],
  ['double', 'float'],
  ['real', 'float'],
]);

export default defineRule({
  name: 'short-type-names',
  description:
    'Requires `int`, `bool` and `float`, not `integer`, `boolean`, `double` or `real`. Only the short names work everywhere: in a declaration, PHP reads a long one as the name of a class. There is no fix in a declaration.',
  language: 'php',
  options: { binary: option.boolean(false, 'Also requires `(string)`, not `(binary)`.') },
  messages: {
    longCast: ({ long, short }: { long: string; short: string }) => `Write \`(${short})\`, not \`(${long})\`.`,
    longType: ({ long, short }: { long: string; short: string }) =>
      `Write \`${short}\`: PHP takes ${quote(long)} for the name of a class.`,
  },
  example: { bad: '<?php\n$page = (integer) $input;\n', good: '<?php\n$page = (int) $input;\n' },
  create: ({ document, options, report }) => ({
    tokens: {
      [Token.Cast](cast) {
        const { tokens } = document;
        const long = tokens.text(cast).slice(1, -1).trim().toLowerCase();
        const short = options.binary && long === 'binary' ? 'string' : SHORT_NAMES.get(long);
        if (!short) return;
        report({
          at: cast,
          id: 'longCast',
          facts: { long, short },
          fix: () => replace(tokens.span(cast), `(${short})`),
        });
      },
    },
    nodes: {
      namedType(type) {
        // With a capital, it is likely to be a class that exists.
        const short = SHORT_NAMES.get(type.name);
        if (!short || document.names.importFor(type)) return;
        report({ at: type, id: 'longType', facts: { long: type.name, short } });
      },
    },
  }),
});
