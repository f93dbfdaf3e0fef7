import { columnOf } from '../../../src/analysis/layout/columns.js';
import { defineRule, type NodeOf, option, plural, replace, type TokenIndex } from '../../../src/rule-api.js';

/** Columns count from 0. */
interface Pair {
  readonly arrow: TokenIndex;
  /** The column after the key, or after a comment that follows it. */
  readonly keyEnd: number;
  readonly column: number;
  readonly isBelowKey: boolean;
  readonly spansLines: boolean;
}

interface LoneArrow {
  /** Why it is not lined up with others. */
  readonly reason: 'one-line' | 'long-key' | 'multi-line-item';
  readonly touchesKey: boolean;
}

const COMPARISONS = {
  always: () => true,
  never: () => false,
  '<': (share, limit) => share < limit,
  '<=': (share, limit) => share <= limit,
  '>': (share, limit) => share > limit,
  '>=': (share, limit) => share >= limit,
  '==': (share, limit) => share === limit,
  '!=': (share, limit) => share !== limit,
} satisfies Record<string, (share: number, limit: number) => boolean>;

export type Comparison = keyof typeof COMPARISONS;

/** The column that most arrows have, the first of equals. None if fewer than `least` have it. */
function usualColumn(pairs: readonly Pair[], least: number): number | undefined {
  const counts = new Map<number, number>();
  for (const { column } of pairs) counts.set(column, (counts.get(column) ?? 0) + 1);
  const [[column, count]] = [...counts].sort((a, b) => b[1] - a[1]);
  return count >= least ? column : undefined;
}

export default defineRule({
  name: 'double-arrow-alignment',
  description:
    'Requires the arrows of a multi-line array to line up, one space after the longest key. The array then reads like a table. In an array on one line, it allows at most one space before an arrow.',
  language: 'php',
  options: {
    exact: option.boolean(
      true,
      'Requires the column after the longest key. Otherwise most arrows may choose a later one.',
    ),
    maxColumn: option.integer(1000, 'The last column for arrows. A key that is too long for it takes one space.'),
    mayBreak: option.boolean(true, 'Allows an arrow on the line below its key.'),
    multiLineItems: option.choice(
      Object.keys(COMPARISONS) as Comparison[],
      'always',
      'When items that span lines must line up too. An operator compares their share with `multiLinePercent`.',
      { styles: ['always', 'never'] },
    ),
    multiLinePercent: { ...option.integer(0, 'The percentage for `multiLineItems` to compare with.'), maximum: 100 },
  },
  messages: {
    notAligned: ({ spaces }: { spaces: number }) =>
      `Put ${plural(spaces, 'space')} between the key and \`=>\`, to line up the arrows of this array.`,
    notOneSpace: ({ reason }: LoneArrow) =>
      `Put one space between the key and \`=>\`${reason === 'long-key' ? ', as the key is too long to line up' : ''}.`,
  },
  example: {
    bad: "<?php\n$box = [\n    'width' => 30,\n    'id' => 7,\n];\n",
    good: "<?php\n$box = [\n    'width' => 30,\n    'id'    => 7,\n];\n",
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const isTooLong = ({ keyEnd }: Pair): boolean => keyEnd + 2 > options.maxColumn;
    const leastColumn = (pairs: readonly Pair[]): number =>
      pairs.reduce((most, pair) => (isTooLong(pair) ? most : Math.max(most, pair.keyEnd + 1)), 0);

    function pairOf({ key, first, last }: NodeOf<'entry'>): Pair {
      const arrow = tokens.next(key!.last);
      const gap = tokens.gapBefore(arrow);
      return {
        arrow,
        keyEnd: columnOf(context, gap.start),
        column: columnOf(context, gap.end),
        isBelowKey: tokens.startsLine(arrow),
        spansLines: tokens.line(first) !== tokens.endLine(last),
      };
    }

    function requireOneSpace({ arrow, keyEnd, column, isBelowKey }: Pair, reason: LoneArrow['reason']): void {
      if (column === keyEnd + 1 && !isBelowKey) return;
      report({
        at: arrow,
        id: 'notOneSpace',
        facts: { reason, touchesKey: tokens.spaceBefore(arrow) === '' },
        fix: () => replace(tokens.gapBefore(arrow), ' '),
      });
    }

    function columnFor(pairs: readonly Pair[], alignsAll: boolean): number {
      const leading = alignsAll ? pairs : pairs.filter((pair) => !pair.spansLines);
      const least = leastColumn(leading) || leastColumn(pairs);
      const usual = options.exact || leading.length === 0 ? undefined : usualColumn(leading, Math.min(pairs.length, 2));
      return usual !== undefined && usual > least && usual < options.maxColumn ? usual : least;
    }

    function checkTable(pairs: readonly Pair[]): void {
      if (pairs.length === 0 || pairs.some(({ column, keyEnd }) => Number.isNaN(column + keyEnd))) return;
      const share = Math.round((pairs.filter((pair) => pair.spansLines).length / pairs.length) * 100);
      const alignsAll = COMPARISONS[options.multiLineItems](share, options.multiLinePercent);
      const wanted = columnFor(pairs, alignsAll);
      // With no key that is short enough, there is no column to keep to.
      if (wanted === 0) return;
      // Padding one arrow would push the next on its line further out, without end.
      const isCrowded = pairs.some(
        ({ arrow }, at) => at > 0 && tokens.line(arrow) === tokens.line(pairs[at - 1].arrow),
      );
      for (const pair of pairs) {
        const { arrow, keyEnd, column, isBelowKey } = pair;
        if (column === wanted && !isBelowKey) continue;
        if (pair.spansLines && !alignsAll) requireOneSpace(pair, 'multi-line-item');
        else if (isTooLong(pair)) requireOneSpace(pair, 'long-key');
        else {
          const spaces = wanted - keyEnd;
          const fix = isCrowded ? undefined : () => replace(tokens.gapBefore(arrow), ' '.repeat(spaces));
          report({ at: arrow, id: 'notAligned', facts: { spaces }, fix });
        }
      }
    }

    return {
      nodes: {
        array({ last, items }) {
          const keyed = items.filter((item): item is NodeOf<'entry'> => item!.key !== null);
          if (tokens.line(tokens.partner(last)) !== tokens.line(last))
            return checkTable(keyed.map(pairOf).filter((pair) => !pair.isBelowKey || !options.mayBreak));
          for (const entry of keyed) {
            if (tokens.spaceBefore(tokens.next(entry.key!.last)) === ' ') continue;
            const pair = pairOf(entry);
            if (pair.column > pair.keyEnd) requireOneSpace(pair, 'one-line');
          }
        },
      },
    };
  },
});
