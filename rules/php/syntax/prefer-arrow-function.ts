import { defineRule, visit } from '../../../src/rule-api.js';

export default defineRule({
  name: 'prefer-arrow-function',
  description:
    'Requires an arrow function in place of a closure that only returns a value, from PHP 7.4 on. It is shorter, and needs no `use`. Closures with comments or captured references are left alone. There is no fix, since an arrow function sees all outer variables.',
  language: 'php',
  messages: { longClosure: () => 'Write this closure as an arrow function, with `fn`.' },
  example: {
    bad: '<?php\n$double = function ($size) {\n    return $size * 2;\n};\n',
    good: '<?php\n$double = fn ($size) => $size * 2;\n',
  },
  create: ({ document: { tokens }, phpVersion, report }) => ({
    nodes: {
      closure({ body, uses, keyword, parameters }) {
        const [only] = body.statements;
        if (phpVersion < 704 || body.statements.length !== 1 || only.kind !== 'return') return;
        if (uses?.items.some(({ kind }) => kind === 'reference')) return;
        if (tokens.hasCommentBetween(parameters.last, only.first) || tokens.hasCommentBetween(only.last, body.last))
          return;
        // An included file would no longer see the captured variables.
        let includes = false;
        if (uses) visit(only, ({ kind }) => void (includes ||= kind === 'include'));
        if (!includes) report({ at: keyword, id: 'longClosure' });
      },
    },
  }),
});
