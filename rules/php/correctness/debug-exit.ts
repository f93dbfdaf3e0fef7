import { defineRule, each, isKind } from '../../../src/rule-api.js';
import { isExit, runAfter } from '../../../src/analysis/control-flow.js';

export default defineRule({
  name: 'debug-exit',
  description:
    'Forbids a `die` or `exit` that has more statements after it in the same block. They never run, which usually means that it was left from debugging.',
  language: 'php',
  messages: {
    cutsOffCode: ({ keyword }: { keyword: string }) => `Remove this \`${keyword}\`: the code after it never runs.`,
  },
  sameFaultAs: { cutsOffCode: ['forbidden-tokens'] },
  example: {
    bad: "<?php\npack($order);\ndie('packed');\nship($order);\n",
    good: '<?php\npack($order);\nship($order);\n',
  },
  create: ({ document: { tokens }, report }) => ({
    nodes: each(['program', 'namespace', 'block', 'case'], ({ statements }) => {
      const index = statements.findIndex(isExit);
      if (
        index < 0 ||
        runAfter(statements, index).every((next) => isKind(next, 'break') || (next.kind === 'return' && !next.value))
      )
        return;
      const { first } = statements[index];
      report({ at: first, id: 'cutsOffCode', facts: { keyword: tokens.text(first).toLowerCase() } });
    }),
  }),
});
