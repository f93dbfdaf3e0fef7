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

const SNIFF = 'Squiz.WhiteSpace.SuperfluousWhitespace';

export default defineRule({
  name: 'blank-lines',
  description:
    'Limits how many blank lines follow each other in code. Those at the end of a file have `final-newline`.',
  language: 'php',
  options: { max: option.integer(1, 'The most blank lines in a row.') },
  example: { bad: '<?php\nopen();\n\n\nclose();\n', good: '<?php\nopen();\n\nclose();\n' },
  phpcs: { [SNIFF]: { codes: ['EmptyLines'] } },
  create({ document: { tokens }, source, options: { max }, report }) {
    // Where the outermost bodies of functions open and close, by turns.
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
            message: `Leave at most ${plural(max, 'blank line')} here, not ${next - first}.`,
            phpcs: countAtMost(edges, gap) % 2 === 1 ? `${SNIFF}.EmptyLines` : undefined,
            fix: () => remove({ start: source.lineStart(first + max), end }),
          });
        },
      },
    };
  },
});
