import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { defineRule, stringValue } from '../../../src/rule-api.js';

export default defineRule({
  name: 'current-time-timestamp',
  description:
    "Forbids asking `current_time()` for a timestamp. It adds the offset of the site's time zone, so the result is no Unix timestamp. With `$gmt` set it adds none, and `time()` is simpler.",
  language: 'php',
  messages: {
    local: () => 'Call `time()` or `current_datetime()`: this timestamp has the offset of the time zone added.',
    universal: () => 'Call `time()` for a timestamp in UTC.',
  },
  example: { bad: "<?php\n$now = current_time( 'timestamp' );\n", good: '<?php\n$now = time();\n' },
  create: ({ document: php, report }) => ({
    nodes: {
      call(node) {
        if (calledFunction(php, node) !== 'current_time') return;
        const type = argumentOf(node, 0, 'type');
        const format = type && stringValue(php.tokens, type);
        if (format !== 'timestamp' && format !== 'U') return;
        const inUtc = argumentOf(node, 1, 'gmt');
        report({ at: node.callee, id: inUtc && ['true', '1'].includes(php.text(inUtc)) ? 'universal' : 'local' });
      },
    },
  }),
});
