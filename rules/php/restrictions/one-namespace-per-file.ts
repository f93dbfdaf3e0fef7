import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'one-namespace-per-file',
  description:
    'Forbids a second namespace in a file. Readers look at the top of a file to learn what its names refer to.',
  language: 'php',
  messages: { extraNamespace: () => 'Move this namespace to a file of its own.' },
  example: { bad: '<?php\nnamespace Shop;\n\nnamespace Mail;\n', good: '<?php\nnamespace Shop;\n' },
  create({ report }) {
    let count = 0;
    return {
      nodes: {
        namespace({ first }) {
          if (++count > 1) report({ at: first, id: 'extraNamespace' });
        },
      },
    };
  },
});
