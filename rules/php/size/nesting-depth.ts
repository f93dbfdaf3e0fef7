import { defineRule, each, isKind, type Node, option } from '../../../src/rule-api.js';
import { isControlStructure } from '../../../src/analysis/control-flow.js';

/** `elseif` and `else if` go on with the structure before them. */
const continuesIf = (node: Node): boolean =>
  node.kind === 'if' &&
  (node.parent!.kind === 'else' || (node.parent!.kind === 'if' && node.parent!.alternate === node));

export default defineRule({
  name: 'nesting-depth',
  description:
    'Limits how deep control structures nest within one function or file. Each level is one more condition for the reader to keep in mind. The first structure that is too deep is reported, not those inside it.',
  language: 'php',
  options: { max: option.integer(3, 'The highest number of levels.') },
  messages: {
    tooDeep: ({ depth, max }: { depth: number; max: number }) =>
      `This is nested ${depth} deep, and the limit is ${max}: return early, or move it to a function.`,
  },
  example: {
    options: { max: 1 },
    bad: '<?php\nif ($paid) {\n    if ($packed) {\n        ship();\n    }\n}\n',
    good: '<?php\nif ($paid && $packed) {\n    ship();\n}\n',
  },
  create({ options: { max }, report }) {
    const depths = new Map<Node, number>();
    const depthAround = (node: Node): number => {
      let outer = node.parent;
      while (outer && !isControlStructure(outer) && !isKind(outer, 'function', 'method', 'closure'))
        outer = outer.parent;
      return (outer && depths.get(outer)) ?? 0;
    };
    return {
      nodes: each(['if', 'switch', 'for', 'foreach', 'while', 'do', 'try'], (node) => {
        const depth = depthAround(node) + (continuesIf(node) ? 0 : 1);
        depths.set(node, depth);
        if (depth !== max + 1 || continuesIf(node)) return;
        report({ at: node.first, id: 'tooDeep', facts: { depth, max } });
      }),
    };
  },
});
