import { defineRule } from '../../../src/rule-api.js';
import { debugMarksOf } from '../../../src/analysis/comments/debug-marks.js';

export default defineRule({
  name: 'debug-mark',
  description:
    'Requires an explanation after a `//debug` mark. Whoever finds the mark before a release needs to know what was being tried.',
  language: 'php',
  messages: { unexplained: () => 'Say after `//debug` what is being tried or is in doubt.' },
  example: {
    bad: '<?php\n$retries = 0; //debug\n',
    good: '<?php\n$retries = 0; //debug fail at once, to see the first error\n',
  },
  create: ({ document, report }) => ({
    file() {
      for (const { token, isExplained } of debugMarksOf(document).values()) {
        if (!isExplained) report({ at: token, id: 'unexplained' });
      }
    },
  }),
});
