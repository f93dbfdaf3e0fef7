import { defineRule, option } from '../../../src/rule-api.js';
import { checkReplacedFunctions, replacementsFrom } from '../../../src/analysis/replaced-functions.js';

const SNIFF = 'Squiz.PHP.DiscouragedFunctions';

export default defineRule({
  name: 'discouraged-functions',
  description:
    'Reports functions that serve debugging and seldom belong in finished code. A PHP_CodeSniffer ruleset keeps this table apart from that of `function-aliases`.',
  language: 'php',
  options: {
    functions: option.map(
      { error_log: '', print_r: '', var_dump: '' },
      'Each function with its replacement, or with empty text.',
    ),
    asError: option.boolean(false, "Gives the codes of PHP_CodeSniffer's errors, not of its warnings."),
  },
  example: { bad: "<?php\nerror_log('Paid');\n", good: "<?php\n$logger->info('Paid');\n" },
  phpcs: {
    [SNIFF]: {
      warnings: ['Discouraged', 'DiscouragedWithAlternative'],
      properties: { forbiddenFunctions: replacementsFrom, error: 'asError' },
    },
  },
  create: (context) => checkReplacedFunctions(context, SNIFF),
});
