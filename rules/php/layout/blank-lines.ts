import {
  countAtMost,
  defineRule,
  each,
  option,
  plural,
  remove,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

export default defineRule({
  name: 'blank-lines',
  description:
    'Limits the number of blank lines in a row. Long gaps push related code off the screen. Blank lines at the end of a file are checked by `final-newline`.',
  language: 'php',
  options: { max: option.integer(1, 'The most blank lines in a row.') },
  messages: {
    tooMany: ({ max, found }: { max: number; found: number; inFunction: boolean }) =>
      `Leave at most ${plural(max, 'blank line')} here, not ${found}.`,
  },
  sameFaultAs: { tooMany: ['blank-lines-before-namespace', 'member-separation', 'needless-blank-lines'] },
  example: { bad: '<?php\nopen();\n\n\nclose();\n', good: '<?php\nopen();\n\nclose();\n' },
  create({ document: { tokens }, source, options: { max }, report }) {
    // The opening and closing braces of the outermost functions, in order.
    const edges: TokenIndex[] = [];
    return {
      nodes: each(['function', 'method', 'closure'], ({ body }) => {
        if (body && body.first > (edges.at(-1) ?? -1)) edges.push(body.first, body.last);
      }),
      tokens: {
        [Token.Whitespace](gap) {
          const first = tokens.line(gap) + 1;
          const next = tokens.line(gap + 1);
          if (next - first <= max || tokens.kind(gap + 1) === Token.EndOfFile) return;
          const end = source.lineStart(next);
          report({
            at: { start: source.lineStart(first), end },
            id: 'tooMany',
            facts: { max, found: next - first, inFunction: countAtMost(edges, gap) % 2 === 1 },
            fix: () => remove({ start: source.lineStart(first + max), end }),
          });
        },
      },
    };
  },
});
