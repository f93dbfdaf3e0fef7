import { defineRule, quote, withoutParentheses } from '../../../src/rule-api.js';
import {
  builtInCalled,
  declaredFunctions,
  loadBuiltIns,
  referenceFor,
} from '../../../src/analysis/built-ins/built-ins.js';
import { calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'reference-arguments',
  description:
    'Reports the result of a call that is handed to a built-in function which takes that argument by reference. PHP raises a notice for it.',
  language: 'php',
  example: {
    bad: "<?php\n$name = array_pop(explode('/', $path));\n",
    good: "<?php\n$steps = explode('/', $path);\n$name = array_pop($steps);\n",
  },
  prepare: loadBuiltIns,
  create: ({ document, prepared, report }) => ({
    nodes: {
      call(node) {
        const builtIn = builtInCalled(prepared, document, node);
        if (!builtIn?.references.length) return;
        node.arguments.items.forEach(({ name, spread, value: argument }, position) => {
          const value = withoutParentheses(argument);
          const reference = referenceFor(builtIn, position);
          if (value.kind !== 'call' || name || spread || !reference || reference.endsWith('?')) return;
          const declared = declaredFunctions(document);
          if (declared.has(builtIn.name) || declared.get(calledFunction(document, value))?.byReference) return;
          const message = `Put this result in a variable first: ${quote(`${builtIn.name}()`)} takes it by reference.`;
          report({ at: value.callee.last, message });
        });
      },
    },
  }),
});
