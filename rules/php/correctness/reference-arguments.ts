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
    'Forbids passing the result of a call to a built-in function that takes that argument by reference. PHP raises a notice for it, since only a variable can be passed by reference.',
  language: 'php',
  messages: {
    resultByReference: ({ name }: { name: string }) =>
      `Put this result in a variable first: ${quote(`${name}()`)} takes it by reference.`,
  },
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
          report({ at: value.callee.last, id: 'resultByReference', facts: { name: builtIn.name } });
        });
      },
    },
  }),
});
