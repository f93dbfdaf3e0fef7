import { ancestor, defineRule, each, type Node, quote } from '../../../src/rule-api.js';
import { calledFunction } from '../../../src/analysis/calls.js';
import { leaves } from '../../../src/analysis/control-flow.js';
import { isRequestArray, routineOf } from '../../../src/analysis/variables/request-data.js';

/** Whether the output may have been sent by the time that the later node runs. */
function precedes(output: Node, later: Node): boolean {
  if (output.last >= later.first) return false;
  let inner = output;
  for (; inner.parent!.last < later.first; inner = inner.parent!) {
    const outer = inner.parent!;
    if (
      outer.kind === 'closure' ||
      ((outer.kind === 'block' || outer.kind === 'case') && leaves(outer.statements.at(-1)))
    )
      return false;
  }
  // Branches of one `if`, and cases of one `switch`, exclude each other.
  return inner.kind !== 'case' && !(inner.parent!.kind === 'if' && inner.parent!.body === inner);
}

/** Enough to find one that is not in another branch, without a search that grows with the file. */
const OUTPUTS_KEPT = 20;

export default defineRule({
  name: 'input-before-output',
  description:
    'Requires a script or a function to read the request before it prints anything. Once output has begun, it is too late to answer bad input with a redirect or an error status.',
  language: 'php',
  messages: {
    readAfterOutput: ({ array }: { array?: string }) =>
      `Read ${array ? quote(`$${array}`) : 'the request'} before the output begins: first input, then processing, then output.`,
  },
  example: {
    bad: "<?php\necho '<h1>Search</h1>';\n$words = $_GET['words'];\n",
    good: "<?php\n$words = $_GET['words'];\necho '<h1>Search</h1>';\n",
  },
  create({ document, report }) {
    const outputs = new Map<Node | undefined, Node[]>();
    const note = (node: Node): void => {
      const routine = routineOf(node);
      const known = outputs.get(routine) ?? [];
      known[Math.min(known.length, OUTPUTS_KEPT)] = node;
      outputs.set(routine, known);
    };
    let reportedLine = 0;
    const checkInput = (node: Node, array?: string): void => {
      const line = document.tokens.line(node.first);
      if (line === reportedLine || ancestor(node, 'unset')) return;
      if (!outputs.get(routineOf(node))?.some((earlier) => precedes(earlier, node))) return;
      reportedLine = line;
      report({ at: node, id: 'readAfterOutput', facts: { array } });
    };
    return {
      inStrings: true,
      nodes: {
        ...each(['echo', 'print'], (node) => note(node)),
        inlineHtml: (node) => void (document.text(node).trim() !== '' && note(node)),
        call(node) {
          const name = calledFunction(document, node);
          const dumps = /^(?:print_r|var_export)$/.test(name) && node.arguments.items.length === 1;
          if (dumps || /^(?:v?printf|readfile|var_dump)$/.test(name)) note(node);
          else if (/^filter_input(?:_array)?$/.test(name)) checkInput(node);
        },
        variable(node) {
          if (isRequestArray(node)) checkInput(node, node.name!);
        },
      },
    };
  },
});
