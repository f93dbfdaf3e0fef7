import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'error-suppression',
  description: 'Reports the `@` operator, which hides the warnings that would explain a failure.',
  language: 'php',
  options: { asError: option.boolean(true, "Gives the code of PHP_CodeSniffer's error, not of its warning.") },
  example: { bad: '<?php\n@unlink($path);\n', good: '<?php\nif (is_file($path)) {\n    unlink($path);\n}\n' },
  phpcs: {
    'Generic.PHP.NoSilencedErrors': {
      warnings: ['Discouraged'],
      options: { asError: false },
      properties: { error: 'asError' },
    },
  },
  create: ({ options, report }) => ({
    tokens: {
      [Token.At]: (at) =>
        report({
          at,
          message: 'Prevent or handle the error, and do not hide it with `@`.',
          phpcs: `Generic.PHP.NoSilencedErrors.${options.asError ? 'Forbidden' : 'Discouraged'}`,
        }),
    },
  }),
});
