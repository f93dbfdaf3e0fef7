import { defineRule } from '../../../src/rule-api.js';
import { CAMEL_CAPS } from '../../../src/analysis/names/naming-sniffs.js';
import { describe, judgeNames } from '../../../src/analysis/names/symbols.js';
import { loadBuiltIns } from '../../../src/analysis/built-ins/built-ins.js';
import { isFreeName } from '../../../src/analysis/names/free-names.js';

export default defineRule({
  name: 'magic-prefix',
  description: 'Keeps two leading underscores for the magic methods, since PHP reserves such names.',
  language: 'php',
  example: { bad: '<?php\nfunction __tidy() {}\n', good: '<?php\nfunction tidy() {}\n' },
  phpcs: { [CAMEL_CAPS]: {} },
  prepare: loadBuiltIns,
  create: (context) =>
    judgeNames(context, ['functions', 'methods'], (symbol) => {
      if (!/^__[^_]/.test(symbol.name)) return undefined;
      const change = isFreeName(context, symbol, symbol.name.slice(2))
        ? `Remove the underscores from the ${describe(symbol)}`
        : `Give the ${describe(symbol)} another name, without the underscores`;
      return {
        message: `${change}: PHP reserves them for its magic methods.`,
        phpcs: `${CAMEL_CAPS}.${symbol.kind === 'methods' ? 'Method' : 'Function'}DoubleUnderscore`,
      };
    }),
});
