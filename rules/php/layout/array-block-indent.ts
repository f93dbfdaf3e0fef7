import { isLinterDirective } from '../../../src/analysis/comments/comment-text.js';
import { describeIndent, indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import {
  defineRule,
  type Edit,
  isComment,
  type NodeOf,
  option,
  replace,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

interface Wanted {
  readonly indent: string;
}

const isPlainComment = (tokens: Tokens, token: TokenIndex): boolean =>
  isComment(tokens.kind(token)) && tokens.kind(token) !== Token.DocComment && !isLinterDirective(tokens.text(token));

/** An item starts with the comments above it, unless they go on from one at the end of the line before. */
function startAfter(tokens: Tokens, separator: TokenIndex): TokenIndex {
  let start = tokens.nextVisible(separator);
  if (tokens.line(start) === tokens.line(separator))
    while (isPlainComment(tokens, start)) start = tokens.nextVisible(start);
  return start;
}

/** The line is not blank, and its indent is no part of a string or of markup. */
function hasIndent(tokens: Tokens, line: number): boolean {
  if (tokens.source.isBlank(line)) return false;
  if (line === 1) return true;
  const kind = tokens.kind(tokens.at(tokens.source.lineStart(line) - 1));
  return kind === Token.Whitespace || isComment(kind);
}

export default defineRule({
  name: 'array-block-indent',
  description:
    'Requires each item of a multi-line array to be indented by one level as a block, with the comments above it and its later lines. The indent shows where each item starts and ends. From an item that shares its line with the one before, the rest of that array is not checked.',
  language: 'php',
  options: { tabs: option.boolean(true, 'Writes the indent with tabs. One level is as wide as a tab either way.') },
  messages: {
    itemIndent: ({ indent }: Wanted) => describeIndent('this item', indent),
    laterLines: ({ indent }: Wanted) => `${describeIndent('this line', indent)} Move the rest of its item with it.`,
    commaIndent: ({ indent }: Wanted) => describeIndent('this comma', indent),
    closerIndent: ({ indent }: Wanted) => describeIndent('the closing bracket', indent),
    closerNotAlone: () => 'Put the closing bracket of this array on a line of its own.',
  },
  sameFaultAs: { closerNotAlone: ['array-bracket-spacing', 'array-indent'] },
  example: {
    bad: "<?php\n$texts = [\n'Dear '\n\t. $name,\n\t];\n",
    good: "<?php\n$texts = [\n\t'Dear '\n\t\t. $name,\n];\n",
  },
  create({ document, source, options, report, ...context }) {
    const { tokens } = document;
    const level = context.tabWidth || USUAL_TAB_WIDTH;
    const widthOn = (line: number): number => indentWidth(source, line, level);
    const spell = (width: number): string => (options.tabs ? tabsFor(width, level) : ' '.repeat(width));
    const reindent = (line: number, width: number): Edit =>
      replace({ start: source.lineStart(line), end: source.indentEnd(line) }, spell(width));
    const startOf = (line: number): Span => ({ start: source.indentEnd(line), end: source.indentEnd(line) + 1 });

    function reportLine(token: TokenIndex, width: number, id: 'itemIndent' | 'commaIndent' | 'closerIndent'): void {
      const line = tokens.line(token);
      const at = isComment(tokens.kind(token)) ? startOf(line) : token;
      report({ at, id, facts: { indent: spell(width) }, fix: () => reindent(line, width) });
    }

    /** The later lines move as far as the first must, but end up no less deep. The second line stands for them all. */
    function checkItem(start: TokenIndex, { last }: NodeOf<'entry'>, wanted: number): void {
      const firstLine = tokens.line(start);
      const found = widthOn(firstLine);
      if (found !== wanted) reportLine(start, wanted, 'itemIndent');
      const end = tokens.next(last);
      const lastLine = tokens.endLine(tokens.previousVisible(end));
      let second = firstLine + 1;
      while (second <= lastLine && !hasIndent(tokens, second)) second++;
      if (second > lastLine) {
        const followsHeredoc = tokens.kind(last) === Token.HeredocEnd && tokens.kind(end) === Token.Comma;
        if (followsHeredoc && tokens.startsLine(end) && widthOn(tokens.line(end)) < wanted)
          reportLine(end, wanted, 'commaIndent');
        return;
      }
      const width = Math.max(wanted, widthOn(second) + wanted - found);
      const shift = width - widthOn(second);
      if (shift === 0) return;
      const fix = (): Edit[] => {
        const edits: Edit[] = [];
        for (let line = second; line <= lastLine; line++)
          if (hasIndent(tokens, line)) edits.push(reindent(line, Math.max(wanted, widthOn(line) + shift)));
        return edits;
      };
      report({ at: startOf(second), id: 'laterLines', facts: { indent: spell(width) }, fix });
    }

    let skippedUpTo = -1;
    return {
      nodes: {
        array({ last: closer, items }) {
          const line = tokens.line(tokens.partner(closer));
          if (line === tokens.line(closer) || closer < skippedUpTo) return;
          const base = hasIndent(tokens, line) ? widthOn(line) : 0;
          if (!tokens.startsLine(closer)) report({ at: closer, id: 'closerNotAlone' });
          else if (widthOn(tokens.line(closer)) !== base) reportLine(closer, base, 'closerIndent');
          for (const item of items as NodeOf<'entry'>[]) {
            const separator = tokens.previous(item.first);
            const start = startAfter(tokens, separator);
            if (tokens.line(start) === tokens.line(separator)) {
              skippedUpTo = closer;
              return;
            }
            if (tokens.startsLine(start)) checkItem(start, item, base + level);
          }
        },
      },
    };
  },
});
