import { defineRule } from '../../../src/rule-api.js';
import { CAMEL_CAPS } from '../../../src/analysis/names/naming-sniffs.js';
import { describe, judgeNames } from '../../../src/analysis/names/symbols.js';

export default defineRule({
  name: 'magic-prefix',
  description: 'Keeps two leading underscores for the magic methods, since PHP reserves such names.',
  language: 'php',
  example: { bad: '<?php\nfunction __tidy() {}\n', good: '<?php\nfunction tidy() {}\n' },
  phpcs: { [CAMEL_CAPS]: {} },
  create: (context) =>
    judgeNames(context, ['functions', 'methods'], (symbol) => {
      if (!/^__[^_]/.test(symbol.name)) return undefined;
      return {
        message: `Remove the underscores from the ${describe(symbol)}: PHP reserves them for its magic methods.`,
        phpcs: `${CAMEL_CAPS}.${symbol.kind === 'methods' ? 'Method' : 'Function'}DoubleUnderscore`,
      };
    }),
});
