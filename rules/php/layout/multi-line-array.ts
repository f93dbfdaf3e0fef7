import { defineRule, isAssignment, Token, type TokenIndex, type Tokens } from '../../../src/rule-api.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';

function byLine(tokens: Tokens, starts: readonly TokenIndex[]): TokenIndex[][] {
  const lines: TokenIndex[][] = [];
  for (const start of starts) {
    const latest = lines.at(-1);
    if (latest && tokens.line(latest[0]) === tokens.line(start)) latest.push(start);
    else lines.push([start]);
  }
  return lines;
}

export default defineRule({
  name: 'multi-line-array',
  description:
    'Once the items of an array are split over lines, gives each a line of its own, and opens the array on the line of its `=`. One item that spans lines does not split the array, but a closing bracket on a line of its own does.',
  language: 'php',
  example: { bad: "<?php\n$days = [\n    'Mon', 'Tue',\n];\n", good: "<?php\n$days = [\n    'Mon',\n    'Tue',\n];\n" },
  create(context) {
    const {
      document: { tokens },
      report,
    } = context;
    const breaks = new LineBreaks(context);
    const followsOnLine = (token: TokenIndex): boolean => tokens.line(tokens.previous(token)) === tokens.line(token);
    return {
      nodes: {
        array({ first, last, items }) {
          if (tokens.line(first) === tokens.line(last)) return;
          if (!followsOnLine(first) && isAssignment(tokens.kind(tokens.previous(first)))) {
            report({
              at: first,
              message: 'Open the array on the line of its `=`.',
              fix: () => breaks.join(first, ' '),
            });
          }
          const crowded = items.flatMap((item) => (item && followsOnLine(item.first) ? item.first : []));
          if (crowded.length === items.length && !tokens.startsLine(last)) return;
          const ends = new Map(items.map((item) => [item?.first, item?.last]));
          // A table of a thousand numbers gets one finding a line.
          for (const starts of byLine(tokens, crowded)) {
            const isFirst = tokens.kind(tokens.previous(starts[0])) !== Token.Comma;
            report({
              at: starts[0],
              message: isFirst
                ? 'Start a split array on the line after its opening bracket.'
                : 'Put each item of a split array on a line of its own.',
              fix: () => [
                ...starts.map((start) => breaks.before(tokens.nextVisible(tokens.previous(start)), first, 1)),
                ...breaks.follow(starts.at(-1)!, ends.get(starts.at(-1)!)!, first, 1),
              ],
            });
          }
        },
      },
    };
  },
});
