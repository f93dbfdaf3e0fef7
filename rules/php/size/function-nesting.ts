import { defineRule, each, isKind, type Node, option, type TokenIndex, visit } from '../../../src/rule-api.js';

const opensLevel = (node: Node): boolean =>
  isKind(node, 'class', 'match', 'case') || (node.kind === 'block' && node.parent!.kind !== 'case');

interface TooDeep {
  readonly depth: number;
  readonly allowed: number;
  readonly limit: 'warnAbove' | 'max';
}

export default defineRule({
  name: 'function-nesting',
  description:
    'Limits how deep the blocks of a function nest, including those in its closures. Each level is one more condition for the reader to keep in mind. A `case` is a level of its own.',
  language: 'php',
  options: {
    warnAbove: option.integer(5, 'A deeper function gets a warning.'),
    max: option.integer(10, "A deeper function gets the rule's own severity."),
  },
  messages: {
    tooDeep: ({ depth, allowed }: TooDeep) =>
      `This function nests ${depth} deep, and the limit is ${allowed}: split it up.`,
  },
  example: {
    options: { warnAbove: 1 },
    bad: '<?php\nfunction send()\n{\n    if (paid()) {\n        if (packed()) {\n            ship();\n        }\n    }\n}\n',
    good: '<?php\nfunction send()\n{\n    if (paid() && packed()) {\n        ship();\n    }\n}\n',
  },
  create: ({ options: { warnAbove, max }, report }) => ({
    nodes: each(['function', 'method'], ({ body, keyword }) => {
      if (!body) return;
      const ends: TokenIndex[] = [];
      let deepest = 0;
      visit(body, (node) => {
        if (node === body || !opensLevel(node)) return;
        while (ends.length > 0 && ends.at(-1)! < node.first) ends.pop();
        deepest = Math.max(deepest, ends.push(node.last));
      });
      if (deepest <= Math.min(warnAbove, max)) return;
      report({
        at: keyword,
        id: 'tooDeep',
        facts: { depth: deepest, allowed: deepest > max ? max : warnAbove, limit: deepest > max ? 'max' : 'warnAbove' },
        advisory: deepest <= max,
      });
    }),
  }),
});
