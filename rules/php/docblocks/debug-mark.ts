import { defineRule } from '../../../src/rule-api.js';
import { debugMarksOf } from '../../../src/analysis/comments/debug-marks.js';

export default defineRule({
  name: 'debug-mark',
  description:
    'Asks for words after a `//debug` mark, so that whoever finds it before a release knows what was in doubt.',
  language: 'php',
  example: {
    bad: '<?php\n$retries = 0; //debug\n',
    good: '<?php\n$retries = 0; //debug fail at once, to see the first error\n',
  },
  create: ({ document, report }) => ({
    file() {
      for (const { token, isExplained } of debugMarksOf(document).values()) {
        if (!isExplained) report({ at: token, message: 'Say after `//debug` what is being tried or is in doubt.' });
      }
    },
  }),
});
