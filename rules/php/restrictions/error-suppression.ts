import { calledFunction } from '../../../src/analysis/calls.js';
import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'error-suppression',
  description: 'Forbids the `@` operator. It hides the warnings that would explain a failure.',
  language: 'php',
  options: {
    allowedFunctions: option.list([], 'The functions whose calls may have `@`, in lower case.'),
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
  create: ({ document: php, options, report }) => ({
    tokens: {
      [Token.At](at) {
        const owner = php.ownerOf(at);
        const name = calledFunction(php, owner.kind === 'unary' ? owner.operand : undefined);
        if (name === '' || !options.allowedFunctions.includes(name)) report({ at, id: 'suppressed' });
      },
    },
  }),
});
