import { withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { describeBlankLines, endsFile, setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, each, type NodeOf, option, Token, type TokenIndex } from '../../../src/rule-api.js';

interface Facts {
  readonly wanted: number;
  /** The function is the first or the last thing between its braces. */
  readonly isAtEdge: boolean;
}

export default defineRule({
  name: 'function-separation',
  description:
    'Requires a fixed number of blank lines above and below each function and method, with its docblock and attributes. Even gaps show where each one starts. Any gap is allowed below a plain comment, and at the end of the file.',
  language: 'php',
  options: {
    between: option.integer(2, 'The blank lines between a function and other code.'),
    beforeFirst: option.integer(2, 'The blank lines between an opening brace and a function.'),
    afterLast: option.integer(2, 'The blank lines between a function and a closing brace.'),
  },
  messages: {
    above: ({ wanted }: Facts) => describeBlankLines(wanted, 'above this function'),
    below: ({ wanted }: Facts) => describeBlankLines(wanted, 'below this function'),
  },
  example: {
    options: { between: 1 },
    bad: '<?php\n\nfunction pack() {}\nfunction ship() {}\n',
    good: '<?php\n\nfunction pack() {}\n\nfunction ship() {}\n',
  },
  create({ document: { tokens }, source, options, report }) {
    /** The gap between two functions is reported once, below the first. */
    const endLines = new Set<number>();

    function blankLinesFrom(start: number, step: 1 | -1): number {
      let line = start + step;
      while (line >= 1 && line <= source.lineCount && source.isBlank(line)) line += step;
      return Math.abs(line - start) - 1;
    }

    function checkAbove({ first, keyword, attributes }: NodeOf<'function' | 'method'>): void {
      const before = tokens.previousVisible(first);
      const top = tokens.kind(before) === Token.DocComment ? before : first;
      const line = tokens.line(top);
      const found = blankLinesFrom(line, -1);
      const lineAbove = line - found - 1;
      if (endLines.has(lineAbove) || endLines.has(line)) return;
      const above = lineAbove < 1 ? -1 : tokens.previousVisible(tokens.at(source.indentEnd(line)));
      const kind = tokens.kind(above);
      const isBare = top === first && attributes.length === 0;
      if (isBare && (kind === Token.LineComment || kind === Token.BlockComment)) return;
      if (kind === Token.OpenTag && above > 0) return;
      const isAtEdge = kind === Token.OpenBrace;
      const wanted = isAtEdge ? options.beforeFirst : options.between;
      if (found === wanted) return;
      report({
        at: keyword,
        id: 'above',
        facts: { wanted, isAtEdge },
        fix: () => (tokens.startsLine(top) && above >= 0 ? setBlankLines(tokens, above, wanted) : undefined),
      });
    }

    function checkBelow(last: TokenIndex): void {
      const line = tokens.line(last);
      const found = blankLinesFrom(line, 1);
      const end = withTrailingComments(tokens, last);
      const next = tokens.nextVisible(end);
      const isAtEdge = tokens.kind(next) === Token.CloseBrace;
      const isLastToken = isAtEdge ? tokens.kind(next + 1) === Token.EndOfFile : endsFile(tokens, next);
      if (endsFile(tokens, end) || line + found >= source.lineCount || (found === 0 && isLastToken)) return;
      const wanted = isAtEdge ? options.afterLast : options.between;
      if (found === wanted) return;
      report({
        at: last,
        id: 'below',
        facts: { wanted, isAtEdge },
        fix: () =>
          tokens.endsLine(end) && tokens.endLine(end) === line ? setBlankLines(tokens, end, wanted) : undefined,
      });
    }

    return {
      nodes: each(['function', 'method'], (node) => {
        checkAbove(node);
        checkBelow(node.last);
        endLines.add(tokens.line(node.last));
      }),
    };
  },
});
