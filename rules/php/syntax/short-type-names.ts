import { defineRule, quote, replace, Token } from '../../../src/rule-api.js';

const SHORT_NAMES: ReadonlyMap<string, string> = new Map([
  ['integer', 'int'],
  ['boolean', 'bool'],
  ['double', 'float'],
  ['real', 'float'],
]);

export default defineRule({
  name: 'short-type-names',
  description:
    'Writes `int`, `bool` and `float`, not `integer`, `boolean`, `double` or `real`. In a declaration PHP reads the ' +
    'long form as the name of a class, so that one has no fix.',
  language: 'php',
  example: { bad: '<?php\n$page = (integer) $input;\n', good: '<?php\n$page = (int) $input;\n' },
  phpcs: { 'PSR12.Keywords.ShortFormTypeKeywords': {} },
  create: ({ document, report }) => ({
    tokens: {
      [Token.Cast](cast) {
        const { tokens } = document;
        const long = tokens.text(cast).slice(1, -1).trim().toLowerCase();
        const short = SHORT_NAMES.get(long);
        if (!short) return;
        report({
          at: cast,
          message: `Write \`(${short})\`, not \`(${long})\`.`,
          phpcs: short === 'float' ? undefined : 'PSR12.Keywords.ShortFormTypeKeywords.LongFound',
          fix: () => replace(tokens.span(cast), `(${short})`),
        });
      },
    },
    nodes: {
      namedType(type) {
        // With a capital, it is likely to be a class that exists.
        const short = SHORT_NAMES.get(type.name);
        if (!short || document.names.importFor(type)) return;
        report({ at: type, message: `Write \`${short}\`: PHP takes ${quote(type.name)} for the name of a class.` });
      },
    },
  }),
});
