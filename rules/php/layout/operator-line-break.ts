import { isInThrow } from '../../../src/analysis/layout/throws.js';
import {
  defineRule,
  each,
  type Edit,
  insert,
  option,
  quote,
  remove,
  Token,
  type TokenIndex,
  tokenKinds,
} from '../../../src/rule-api.js';

const BOOLEAN = [Token.BooleanAnd, Token.BooleanOr, Token.And, Token.Or, Token.Xor];

const ALL = [
  ...BOOLEAN,
  ...[Token.Question, Token.Colon, Token.DoubleArrow, Token.Arrow, Token.NullsafeArrow, Token.DoubleColon],
  ...tokenKinds(
    (kind) => kind >= Token.Assign && kind <= Token.Spaceship && kind !== Token.Pipe && !BOOLEAN.includes(kind),
  ),
];

interface Facts {
  readonly operator: string;
}

export default defineRule({
  name: 'operator-line-break',
  description:
    'Requires an operator beside a line break to be on one side of it throughout: at the start of the new line, or at the end of the old one. The reader then knows where to look for it. Assignments, `=>`, `->` and `::` count as operators, but `instanceof` and `|>` do not.',
  language: 'php',
  options: {
    position: option.choice(['start', 'end'], 'start', 'Where on its line the operator goes.'),
    onlyBoolean: option.boolean(false, 'Checks only `&&`, `||`, `and`, `or` and `xor`.'),
    skipThrows: option.boolean(false, 'Leaves alone the operators in a `throw`.'),
  },
  messages: {
    toStart: ({ operator }: Facts) => `Move ${quote(operator)} to the start of the next line.`,
    toEnd: ({ operator }: Facts) => `Move ${quote(operator)} to the end of the line before.`,
  },
  sameFaultAs: { toStart: ['operator-placement'] },
  example: { bad: '<?php\n$due = $sent &&\n    !$paid;\n', good: '<?php\n$due = $sent\n    && !$paid;\n' },
  create({ document, options, report }) {
    const { tokens } = document;
    const toStart = options.position === 'start';

    /** The operator takes along the space on its inner side. */
    function move(first: TokenIndex, last: TokenIndex): Edit[] {
      const text = tokens.text(first, last);
      const gap = toStart ? tokens.gapBefore(first) : tokens.gapAfter(last);
      const space = gap.start < gap.end ? ' ' : '';
      const withGapAfter = { start: tokens.start(first), end: tokens.gapAfter(last).end };
      if (!toStart) return [insert(tokens.end(tokens.previous(first)), space + text), remove(withGapAfter)];
      // A line comment needs the line break after it.
      const followsComment = tokens.kind(tokens.previousVisible(first)) === Token.LineComment;
      const old = followsComment ? withGapAfter : { start: gap.start, end: tokens.end(last) };
      return [remove(old), insert(tokens.start(tokens.next(last)), text + space)];
    }

    function isMisplaced(first: TokenIndex, last: TokenIndex): boolean {
      if (toStart) return tokens.line(tokens.next(last)) > tokens.line(last);
      return tokens.endLine(tokens.previous(first)) < tokens.line(first);
    }

    function isOperator(token: TokenIndex): boolean {
      const kind = tokens.kind(token);
      if (kind === Token.Question || kind === Token.Colon) return document.ownerOf(token).kind === 'ternary';
      if (kind === Token.Ampersand || kind === Token.Bar) return document.ownerOf(token).kind === 'binary';
      return true;
    }

    function check(first: TokenIndex): void {
      const kind = tokens.kind(first);
      if (kind === Token.Colon && tokens.kind(tokens.previous(first)) === Token.Question) return;
      const last =
        kind === Token.Question && tokens.kind(tokens.next(first)) === Token.Colon ? tokens.next(first) : first;
      if (!isMisplaced(first, last) || !isOperator(first)) return;
      if (options.skipThrows && isInThrow(document, first)) return;
      report({
        at: tokens.span(first, last),
        id: toStart ? 'toStart' : 'toEnd',
        facts: { operator: last > first ? '?:' : tokens.text(first) },
        fix: () => (tokens.hasCommentBetween(first, last) ? undefined : move(first, last)),
      });
    }

    return { tokens: each(options.onlyBoolean ? BOOLEAN : ALL, check) };
  },
});
