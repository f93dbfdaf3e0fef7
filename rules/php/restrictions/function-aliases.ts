import { defineRule, option } from '../../../src/rule-api.js';
import { checkReplacedFunctions, replacementsFrom } from '../../../src/analysis/replaced-functions.js';

const SNIFF = 'Generic.PHP.ForbiddenFunctions';

export default defineRule({
  name: 'function-aliases',
  description:
    "Reports functions that are to give way to others, by the table of a PHP_CodeSniffer ruleset. For bans in a team's own words, see `forbidden-calls`.",
  language: 'php',
  options: {
    functions: option.map(
      { sizeof: 'count', delete: 'unset' },
      'Each function with its replacement, or with empty text.',
    ),
    asError: option.boolean(true, "Gives the codes of PHP_CodeSniffer's errors, not of its warnings."),
  },
  example: { bad: '<?php\necho sizeof($orders);\n', good: '<?php\necho count($orders);\n' },
  phpcs: {
    [SNIFF]: {
      warnings: ['Discouraged', 'DiscouragedWithAlternative'],
      properties: { forbiddenFunctions: replacementsFrom, error: 'asError' },
    },
  },
  create: (context) => checkReplacedFunctions(context, SNIFF),
});
