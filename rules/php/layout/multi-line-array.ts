import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  type Edit,
  isAssignment,
  type NodeOf,
  option,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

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
    'Requires each item of a multi-line array to be on its own line, and the array to open on the line of its `=`. A diff then shows which item changed. One item that spans lines does not make an array multi-line, but a closing bracket on its own line does.',
  language: 'php',
  options: {
    spanningItems: option.boolean(false, 'Takes an array for multi-line even if only its items span lines.'),
    keyedOnOneLine: option.choice(['any', 'single-item', 'none'], 'any', 'Which arrays with keys may be on one line.', {
      noOpinion: 'any',
    }),
  },
  messages: {
    keyedOnOneLine: () => 'Split this array with keys, so that each item has a line of its own.',
    firstItemBeside: () => 'Start a split array on the line after its opening bracket.',
    sharedLine: () => 'Put each item of a split array on a line of its own.',
    openerBelow: () => 'Open the array on the line of its `=`.',
  },
  example: { bad: "<?php\n$days = [\n    'Mon', 'Tue',\n];\n", good: "<?php\n$days = [\n    'Mon',\n    'Tue',\n];\n" },
  create(context) {
    const {
      document: { tokens },
      options,
      report,
    } = context;
    const breaks = new LineBreaks(context);
    const followsOnLine = (token: TokenIndex): boolean => tokens.line(tokens.previous(token)) === tokens.line(token);

    function checkOneLine({ first, last, items }: NodeOf<'array'>): void {
      const { keyedOnOneLine } = options;
      if (keyedOnOneLine === 'any' || (keyedOnOneLine === 'single-item' && items.length === 1)) return;
      if (!items.some((item) => item!.key)) return;
      const fix = (): Edit[] => [
        ...items.map((item) => breaks.before(tokens.nextVisible(tokens.previous(item!.first)), first, 1)),
        breaks.before(last, first),
      ];
      report({ at: tokens.partner(last), id: 'keyedOnOneLine', fix });
    }

    return {
      nodes: {
        array(node) {
          const { first, last, items } = node;
          if (tokens.line(first) === tokens.line(last)) return checkOneLine(node);
          if (!followsOnLine(first) && isAssignment(tokens.kind(tokens.previous(first)))) {
            report({
              at: first,
              id: 'openerBelow',
              fix: () => breaks.join(first, ' '),
            });
          }
          if (tokens.line(tokens.partner(last)) === tokens.line(last)) return checkOneLine(node);
          const crowded = items.flatMap((item) => (item && followsOnLine(item.first) ? item.first : []));
          if (crowded.length === 0) return;
          if (crowded.length === items.length && !tokens.startsLine(last) && !options.spanningItems) return;
          const ends = new Map(items.map((item) => [item?.first, item?.last]));
          // A table of a thousand numbers gets one finding a line.
          for (const starts of byLine(tokens, crowded)) {
            const isFirst = tokens.kind(tokens.previous(starts[0])) !== Token.Comma;
            report({
              at: starts[0],
              id: isFirst ? 'firstItemBeside' : 'sharedLine',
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
