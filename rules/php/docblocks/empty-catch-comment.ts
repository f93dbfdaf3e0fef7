import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-catch-comment',
  description:
    'Requires a comment in an empty `catch`. Without one, a reader cannot tell an exception that is ignored on purpose from one that was forgotten.',
  language: 'php',
  messages: { unexplained: () => 'Handle the exception, or say in a comment why it can be ignored.' },
  example: {
    bad: '<?php\ntry {\n    notify();\n} catch (Timeout $e) {\n}\n',
    good: '<?php\ntry {\n    notify();\n} catch (Timeout $e) {\n    // The nightly job sends it again.\n}\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      catch({ first, body }) {
        if (tokens.nextVisible(body.first) !== body.last) return;
        report({
          at: first,
          id: 'unexplained',
        });
      },
    },
  }),
});
