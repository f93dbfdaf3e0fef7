import { indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import {
  defineRule,
  type Edit,
  isComment,
  option,
  plural,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

export interface PartialIndentFacts {
  readonly surplus: number;
  readonly size: number;
  /** What the indent is part of. */
  readonly within: Token;
  /** What follows the indent. */
  readonly firstToken: Token;
}

export default defineRule({
  name: 'partial-indent',
  description:
    'Requires every line to be indented by whole levels. A line with a few extra spaces lines up at only one tab width, and has to be moved whenever the line above changes. The star of a comment may stand one space further in. Strings are left alone, and output is reported but not changed.',
  language: 'php',
  options: {
    size: option.integer(0, 'The columns of one level; 0 for those of a tab.'),
    blankLines: option.boolean(false, 'Also checks lines that hold only white space.'),
  },
  messages: {
    partialLevel: ({ surplus, size }: PartialIndentFacts) =>
      `Indent this line by a multiple of ${size} columns: remove ${plural(surplus, 'space')}, or add ${size - surplus}.`,
  },
  example: { bad: '<?php\n$total = $net\n       + $tax;\n', good: '<?php\n$total = $net\n        + $tax;\n' },
  create(context) {
    const { document, source, options, report } = context;
    const { tokens } = document;
    const tabWidth = context.tabWidth || USUAL_TAB_WIDTH;
    const size = options.size || tabWidth;
    const widthAt = (line: number): number => indentWidth(source, line, tabWidth);
    let firstStrayTag: number | undefined;

    /** Code lines up with its tags, and those cannot move. Rounding it would undo the fixes of `indent`. */
    function followsStrayTag(line: number): boolean {
      firstStrayTag ??=
        islandsOf(document)
          .islands.map(({ open }) => tokens.line(open))
          .find((each) => widthAt(each) % size > 0) ?? Infinity;
      return line >= firstStrayTag;
    }

    function setIndent(line: number, width: number): Edit {
      const indent = source.indentOf(line).includes('\t') ? tabsFor(width, tabWidth) : ' '.repeat(width);
      return replace({ start: source.lineStart(line), end: source.indentEnd(line) }, indent);
    }

    /** Goes to the nearest level. A comment moves as a whole, and a star goes under the one that opens it. */
    function round(line: number, first: TokenIndex, surplus: number): Edit[] | undefined {
      const kind = tokens.kind(first);
      const shift = surplus * 2 >= size ? size - surplus : -surplus;
      if (!isComment(kind)) return followsStrayTag(line) ? undefined : [setIndent(line, widthAt(line) + shift)];
      const top = tokens.line(first);
      if (top < line) {
        if (widthAt(top) % size > 0) return undefined;
        return [
          setIndent(line, source.text[source.indentEnd(line)] === '*' ? widthAt(top) + 1 : widthAt(line) + shift),
        ];
      }
      if (followsStrayTag(line)) return undefined;
      const lines = Array.from({ length: tokens.endLine(first) - top + 1 }, (_, index) => top + index);
      return lines.flatMap((each) => (source.isBlank(each) ? [] : setIndent(each, Math.max(0, widthAt(each) + shift))));
    }

    function check(line: number, width: number): void {
      const at = { start: source.lineStart(line), end: source.indentEnd(line) };
      const token = tokens.at(at.start);
      const within = tokens.kind(token);
      const region = document.regionAt(at.start);
      if (region === 'literal' && within !== Token.HeredocEnd) return;
      const isStar = region !== 'code' && source.text[at.end] === '*';
      const surplus = (width % size) - Number(isStar);
      if (surplus === 0) return;
      const isBlank = source.isBlank(line);
      const first = isBlank ? token : tokens.at(at.end);
      const isLayout = region === 'code' || region === 'comment';
      report({
        at,
        id: 'partialLevel',
        facts: { surplus, size, within, firstToken: tokens.kind(first) },
        fix: isLayout ? () => (isBlank ? setIndent(line, 0) : round(line, first, surplus)) : undefined,
      });
    }

    return {
      file() {
        if (islandsOf(document).islands.length === 0) return;
        for (let line = 1; line <= source.lineCount; line++) {
          const width = widthAt(line);
          if (width % size > 0 && (options.blankLines || !source.isBlank(line))) check(line, width);
        }
      },
    };
  },
});
