import { columnOf, paddingTo, reindent } from '../../../src/analysis/layout/columns.js';
import { defineRule, type NodeOf, option, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'array-alignment',
  description:
    'Requires a multi-line array to be aligned: each line under the first item, and the arrows and values in one column each. The array then reads like a table.',
  language: 'php',
  options: {
    items: option.boolean(true, 'Requires each further line to start under the first item.'),
    arrows: option.boolean(true, 'Requires aligned arrows and values where each pair starts a line.'),
  },
  messages: {
    itemNotAligned: () => 'Start this line under the first item of the array.',
    arrowNotAligned: () => 'Line this arrow up with the others of the array.',
    valueNotAligned: () => 'Put one space after this arrow, so that the values line up.',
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
          id: 'itemNotAligned',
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
            id: 'arrowNotAligned',
            fix: () => replace(tokens.gapBefore(arrow), ' '.repeat(wanted - keyWidth)),
          });
        } else if (!valuesAgree && !tokens.endsLine(arrow) && tokens.spaceAfter(arrow) !== ' ') {
          report({
            at: arrow,
            id: 'valueNotAligned',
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
