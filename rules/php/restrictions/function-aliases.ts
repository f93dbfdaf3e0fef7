import { defineRule, option } from '../../../src/rule-api.js';
import { checkReplacedFunctions, REPLACED_FUNCTION_MESSAGES } from '../../../src/analysis/replaced-functions.js';

const MORE_SPECIFIC = ['forbidden-calls', 'forbidden-tokens', 'debug-exit'];

export default defineRule({
  name: 'function-aliases',
  description:
    "Forbids the functions in a table, and names the replacement for each. With one name for each job, code is easier to read and to search. For bans with a team's own message, see `forbidden-calls`.",
  language: 'php',
  options: {
    functions: option.map(
      { sizeof: 'count', delete: 'unset' },
      'Each function with its replacement, or with empty text.',
    ),
    asError: option.boolean(
      true,
      "Gives findings the codes of PHP_CodeSniffer's errors, not of its warnings. It does not change their severity.",
    ),
  },
  messages: REPLACED_FUNCTION_MESSAGES,
  sameFaultAs: { banned: MORE_SPECIFIC, replaced: MORE_SPECIFIC },
  example: { bad: '<?php\necho sizeof($orders);\n', good: '<?php\necho count($orders);\n' },
  create: checkReplacedFunctions,
});
