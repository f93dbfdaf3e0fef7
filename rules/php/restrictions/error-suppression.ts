import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'error-suppression',
  description: 'Forbids the `@` operator. It hides the warnings that would explain a failure.',
  language: 'php',
  options: {
    asError: option.boolean(
      true,
      "Gives findings the codes of PHP_CodeSniffer's errors, not of its warnings. It does not change their severity.",
    ),
  },
  messages: {
    suppressed: () => 'Prevent or handle the error, and do not hide it with `@`.',
  },
  sameFaultAs: { suppressed: ['forbidden-tokens'] },
  example: { bad: '<?php\n@unlink($path);\n', good: '<?php\nif (is_file($path)) {\n    unlink($path);\n}\n' },
  create: ({ report }) => ({
    tokens: {
      [Token.At]: (at) => report({ at, id: 'suppressed' }),
    },
  }),
});
