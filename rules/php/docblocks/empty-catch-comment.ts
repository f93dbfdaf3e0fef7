import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-catch-comment',
  description: 'Says in an empty `catch` why nothing needs to be done.',
  language: 'php',
  example: {
    bad: '<?php\ntry {\n    notify();\n} catch (Timeout $e) {\n}\n',
    good: '<?php\ntry {\n    notify();\n} catch (Timeout $e) {\n    // The nightly job sends it again.\n}\n',
  },
  phpcs: { 'Squiz.Commenting.EmptyCatchComment': {} },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      catch({ first, body }) {
        if (tokens.nextVisible(body.first) !== body.last) return;
        report({
          at: first,
          message: 'Handle the exception, or say in a comment why it can be ignored.',
          phpcs: 'Squiz.Commenting.EmptyCatchComment.Missing',
        });
      },
    },
  }),
});
