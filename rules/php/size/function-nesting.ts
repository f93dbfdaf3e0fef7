import { defineRule, each, isKind, type Node, option, type TokenIndex, visit } from '../../../src/rule-api.js';

const SNIFF = 'Generic.Metrics.NestingLevel';

const opensLevel = (node: Node): boolean =>
  isKind(node, 'class', 'match', 'case') || (node.kind === 'block' && node.parent!.kind !== 'case');

export default defineRule({
  name: 'function-nesting',
  description:
    'Reports a function whose blocks nest too deep, those of its closures included. A `case` is a level of its own.',
  language: 'php',
  options: {
    warnAbove: option.integer(5, 'A deeper function gets a warning.'),
    max: option.integer(10, "A deeper function gets the rule's own severity."),
  },
  example: {
    options: { warnAbove: 1 },
    bad: '<?php\nfunction send()\n{\n    if (paid()) {\n        if (packed()) {\n            ship();\n        }\n    }\n}\n',
    good: '<?php\nfunction send()\n{\n    if (paid() && packed()) {\n        ship();\n    }\n}\n',
  },
  phpcs: { [SNIFF]: { warnings: ['TooHigh'], properties: { nestingLevel: 'warnAbove', absoluteNestingLevel: 'max' } } },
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
        message: `This function nests ${deepest} deep, and the limit is ${deepest > max ? max : warnAbove}: split it up.`,
        phpcs: `${SNIFF}.${deepest > max ? 'MaxExceeded' : 'TooHigh'}`,
        advisory: deepest <= max,
      });
    }),
  }),
});
