import { defineRule, option } from '../../../src/rule-api.js';
import { TEAM_BANS } from '../../../src/analysis/bans.js';
import { checkReplacedFunctions, REPLACED_FUNCTION_MESSAGES } from '../../../src/analysis/replaced-functions.js';

const MORE_SPECIFIC = [...TEAM_BANS, 'debug-exit', 'debug-output', 'deprecated-functions', 'forbidden-constructs'];

export default defineRule({
  name: 'discouraged-functions',
  description:
    'Forbids functions that are mainly for debugging. They are rarely meant to stay in finished code. It works as `function-aliases` does, with a separate table.',
  language: 'php',
  options: {
    functions: option.map(
      { error_log: '', print_r: '', var_dump: '' },
      'Each function with its replacement, or with empty text.',
    ),
    asError: option.boolean(
      false,
      "Gives findings the codes of PHP_CodeSniffer's errors, not of its warnings. It does not change their severity.",
    ),
  },
  messages: REPLACED_FUNCTION_MESSAGES,
  sameFaultAs: { banned: MORE_SPECIFIC, replaced: MORE_SPECIFIC },
  example: { bad: "<?php\nerror_log('Paid');\n", good: "<?php\n$logger->info('Paid');\n" },
  create: checkReplacedFunctions,
});
