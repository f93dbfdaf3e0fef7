import { calledFunction, isShadowed } from '../../../src/analysis/calls.js';
import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'silenced-deprecation',
  description:
    "Requires `@` before a `trigger_error()` that raises `E_USER_DEPRECATED`. The notice then reaches an error handler that collects such notices, but not the application's output.",
  language: 'php',
  messages: { notSilenced: () => 'Put `@` before this deprecation notice.' },
  example: {
    bad: "<?php\ntrigger_error('Use weigh().', E_USER_DEPRECATED);\n",
    good: "<?php\n@trigger_error('Use weigh().', E_USER_DEPRECATED);\n",
  },
  create: ({ document, report }) => ({
    nodes: {
      call(node) {
        if (calledFunction(document, node) !== 'trigger_error' || isShadowed(document, node)) return;
        const level = node.arguments.items.at(-1)?.value;
        if (level?.kind !== 'constantFetch' || !/^\\?E_USER_DEPRECATED$/.test(level.name)) return;
        const { tokens } = document;
        if (tokens.kind(tokens.previous(node.first)) !== Token.At) report({ at: node.callee, id: 'notSilenced' });
      },
    },
  }),
});
