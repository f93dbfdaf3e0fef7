import { defineRule, type NodeOf, option, replace } from '../../../src/rule-api.js';
import { columnOf, paddingTo, reindent } from '../../../src/analysis/layout/columns.js';

export default defineRule({
  name: 'array-alignment',
  description:
    'Lines up an array that is split over lines: each line under the first item, and the arrows and values in one column each.',
  language: 'php',
  options: {
    items: option.boolean(true, 'Asks that each further line start under the first item.'),
    arrows: option.boolean(true, 'Asks for aligned arrows and values where each pair starts a line.'),
  },
  example: {
    bad: "<?php\n$box = ['width' => 30,\n    'id' => 7];\n",
    good: "<?php\n$box = ['width' => 30,\n        'id'    => 7];\n",
  },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const column = (token: number): number => columnOf(context, tokens.start(token));

    const checkItems = ([head, ...rest]: NodeOf<'entry'>[]): void => {
      const wanted = column(head.first);
      for (const { first } of Number.isNaN(wanted) ? [] : rest) {
        if (!tokens.startsLine(first) || column(first) === wanted) continue;
        report({
          at: first,
          message: 'Start this line under the first item of the array.',
          fix: () => reindent(context, first, paddingTo(context, tokens.start(head.first))),
        });
      }
    };

    /** Widths count from each key's start, so that the fix holds wherever the keys end up. */
    const checkArrows = (entries: NodeOf<'entry'>[]): void => {
      if (!entries.every(({ key, first }, index) => key && (index === 0 || tokens.startsLine(first)))) return;
      const pairs = entries.flatMap(({ key, first }) => {
        const arrow = tokens.next(key!.last);
        if (tokens.line(arrow) !== tokens.line(first) || tokens.previousVisible(arrow) !== key!.last) return [];
        return {
          arrow,
          keyWidth: columnOf(context, tokens.end(key!.last)) - column(first),
          offset: column(arrow) - column(first),
        };
      });
      if (pairs.length < 2) return;
      const isSame = (values: unknown[]): boolean => values.every((value) => value === values[0]);
      const wanted = isSame(pairs.map(({ offset }) => offset))
        ? pairs[0].offset
        : pairs.reduce((most, { keyWidth }) => Math.max(most, keyWidth + 1), 0);
      const valuesAgree = isSame(
        pairs.flatMap(({ arrow }) => (tokens.endsLine(arrow) ? [] : tokens.spaceAfter(arrow))),
      );
      for (const { arrow, keyWidth, offset } of Number.isNaN(wanted) ? [] : pairs) {
        if (offset !== wanted) {
          report({
            at: arrow,
            message: 'Line this arrow up with the others of the array.',
            fix: () => replace(tokens.gapBefore(arrow), ' '.repeat(wanted - keyWidth)),
          });
        } else if (!valuesAgree && !tokens.endsLine(arrow) && tokens.spaceAfter(arrow) !== ' ') {
          report({
            at: arrow,
            message: 'Put one space after this arrow, so that the values line up.',
            fix: () => replace(tokens.gapAfter(arrow), ' '),
          });
        }
      }
    };

    return {
      nodes: {
        array({ first, last, items }) {
          if (items.length < 2 || tokens.line(first) === tokens.line(last)) return;
          if (options.items) checkItems(items as NodeOf<'entry'>[]);
          if (options.arrows) checkArrows(items as NodeOf<'entry'>[]);
        },
      },
    };
  },
});
