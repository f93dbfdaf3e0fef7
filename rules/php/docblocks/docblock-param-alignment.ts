import { defineRule, option, plural, replace, type Span, widthOf } from '../../../src/rule-api.js';
import { CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import type { DocLine } from '../../../src/analysis/comments/docblock.js';
import { type ParamRow, paramRows } from '../../../src/analysis/comments/tag-values.js';

interface Spaces {
  wanted: number;
  found: number;
}

const spaces = ({ wanted, found }: Spaces): string => `put ${plural(wanted, 'space')} here, not ${found}`;

/** Beyond ASCII, some tools count bytes and others characters. */
const hasUnclearWidth = ({ type, variable, isComplex }: ParamRow): boolean =>
  isComplex || (variable !== undefined && /[\x80-\uffff]/.test(type.text + variable.text));

export default defineRule({
  name: 'docblock-param-alignment',
  description:
    "Requires the names and the descriptions of a function's `@param` tags to line up, one space after the longest type and the longest name. The tags can then be read as a table.",
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    ...CALLABLE_OPTIONS,
    descriptions: option.boolean(true, 'Lines up the descriptions too.'),
    continuation: option.boolean(false, 'The later lines of a description start below its first.'),
  },
  messages: {
    afterType: (facts: Spaces) => `Line up the names of the parameters: ${spaces(facts)}.`,
    afterName: (facts: Spaces) => `Line up the descriptions of the parameters: ${spaces(facts)}.`,
    continuation: (facts: Spaces) => `Line up this line with the description's first word: ${spaces(facts)}.`,
  },
  sameFaultAs: { afterType: ['docblock-columns'], afterName: ['docblock-columns'] },
  example: {
    bad: '<?php\n/**\n * @param int $grams Net.\n * @param string $to Zone.\n */\nfunction price($grams, $to) {}\n',
    good: '<?php\n/**\n * @param int    $grams Net.\n * @param string $to    Zone.\n */\nfunction price($grams, $to) {}\n',
  },
  create({ document, source, options, tabWidth, report }) {
    const { text } = source;

    /** Tabs count up to their next stop. */
    function widthOfSpan({ start, end }: Span): number {
      if (tabWidth === 0 || !text.slice(start, end).includes('\t')) return end - start;
      const lineStart = source.lineStart(source.lineAt(start));
      return widthOf(text.slice(lineStart, end), tabWidth) - widthOf(text.slice(lineStart, start), tabWidth);
    }

    function gapBefore({ start: end }: DocLine): Span {
      let start = end;
      while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
      return { start, end };
    }

    function check(cell: DocLine, wanted: number, row: ParamRow, id: 'afterType' | 'afterName' | 'continuation'): void {
      const gap = gapBefore(cell);
      const found = widthOfSpan(gap);
      if (found === wanted) return;
      const below = id === 'continuation' ? [] : row.continuation.map(gapBefore);
      // The later lines of the description move with its first.
      const moved = below.filter(
        (each) => text[each.start - 1] === '*' && widthOfSpan(each) > Math.max(1, found - wanted),
      );
      report({
        at: { start: gap.start, end: cell.end },
        id,
        facts: { wanted, found },
        fix: () => [
          replace(gap, ' '.repeat(wanted)),
          ...moved.map((each) => replace(each, ' '.repeat(widthOfSpan(each) + wanted - found))),
        ],
      });
    }

    return onAttachedCallables(document, options, (_, docblock) => {
      const rows = paramRows(document, docblock);
      if (rows.some(hasUnclearWidth)) return;
      const typeWidth = rows.reduce((most, { type }) => Math.max(most, type.text.length), 0);
      const nameWidth = rows.reduce((most, { variable }) => Math.max(most, variable?.text.length ?? 0), 0);
      for (const row of rows) {
        const { type, variable, description, continuation } = row;
        if (!variable || type.text === '') continue;
        check(variable, typeWidth - type.text.length + 1, row, 'afterType');
        if (!description) continue;
        if (options.descriptions && description.text !== '')
          check(description, nameWidth - variable.text.length + 1, row, 'afterName');
        if (!options.continuation) continue;
        const indent = widthOfSpan({ start: row.nameSpan.start, end: description.start }) + 1;
        for (const line of continuation) {
          if (text[gapBefore(line).start - 1] === '*') check(line, indent, row, 'continuation');
        }
      }
    });
  },
});
