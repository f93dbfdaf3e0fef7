import { defineRule, each, type Node, type NodeOf, option, quote, visit } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';

function callsIn(test: Node): NodeOf<'call'>[] {
  const calls: NodeOf<'call'>[] = [];
  visit(test, (node) => void (node.kind === 'call' && calls.push(node)));
  return calls;
}

export default defineRule({
  name: 'loop-condition-call',
  description:
    'Forbids calls such as `count()` in the condition of a loop. The condition runs before every iteration, so the same work is done again each time.',
  language: 'php',
  options: {
    sizes: option.boolean(true, 'Reports `count()`, `sizeof()` and `strlen()` in any loop.'),
    anyInFor: option.boolean(false, 'Reports any call in the condition of `for`.'),
  },
  messages: {
    callInFor: () => "Move the call out of this loop's condition.",
    sizeCall: ({ name }: { name: string }) =>
      `Keep the result of ${quote(`${name}()`)} in a variable: here it is computed in every iteration.`,
  },
  example: {
    bad: '<?php\nfor ($i = 0; $i < strlen($code); $i++) {\n    check($code[$i]);\n}\n',
    good: '<?php\nfor ($i = 0, $end = strlen($code); $i < $end; $i++) {\n    check($code[$i]);\n}\n',
  },
  create: ({ document, options, report }) => ({
    nodes: each(['for', 'while', 'do'], (loop) => {
      const calls = [loop.test].flat().flatMap(callsIn);
      if (options.anyInFor && loop.kind === 'for' && calls.length > 0) {
        report({ at: loop.first, id: 'callInFor' });
      }
      for (const call of options.sizes ? calls : []) {
        const name = calledFunction(document, call);
        if (name !== 'count' && name !== 'sizeof' && name !== 'strlen') continue;
        report({ at: call.callee, id: 'sizeCall', facts: { name } });
      }
    }),
  }),
});
