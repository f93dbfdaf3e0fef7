import {
  defineRule,
  type Edit,
  isAssignment,
  isCloser,
  isKeyword,
  isOpener,
  message,
  type Node,
  type NodeKind,
  type NodeOf,
  option,
  replace,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

const PLACES = [
  'break',
  'clone',
  'continue',
  'output',
  'return',
  'case',
  'yield',
  'yield-from',
  'negated-instanceof',
  'other',
] as const;

export type Place = (typeof PLACES)[number];

const KEYWORDS: ReadonlyMap<Token, Place> = new Map([
  [Token.Break, 'break'],
  [Token.Clone, 'clone'],
  [Token.Continue, 'continue'],
  [Token.Echo, 'output'],
  [Token.Print, 'output'],
  [Token.Return, 'return'],
  [Token.Case, 'case'],
  [Token.Yield, 'yield'],
  [Token.YieldFrom, 'yield-from'],
  [Token.Throw, 'other'],
  [Token.EchoTag, 'other'],
]);

// prettier-ignore
const IN_TERM: ReadonlySet<Token> = new Set([
  Token.Variable, Token.Identifier, Token.QualifiedName, Token.MagicConstant, Token.Number, Token.String, Token.Arrow,
  Token.NullsafeArrow, Token.DoubleColon, Token.Static, Token.Dollar,
]);

const PREFIXES: ReadonlySet<Token> = new Set([Token.Not, Token.Tilde, Token.At, Token.Cast, Token.Ellipsis]);

const isBinary = (kind: Token): boolean =>
  (kind >= Token.Plus && kind <= Token.Spaceship && kind !== Token.Pipe) ||
  [Token.And, Token.Or, Token.Xor, Token.DoubleArrow].includes(kind);
const startsItem = (kind: Token): boolean =>
  kind === Token.Comma || (kind >= Token.OpenParen && kind <= Token.OpenBrace);
const endsItem = (kind: Token): boolean => kind === Token.Comma || isCloser(kind);
const startsStatement = (kind: Token): boolean =>
  [Token.Semicolon, Token.OpenBrace, Token.CloseBrace, Token.OpenTag].includes(kind);
const endsStatement = (kind: Token): boolean => kind === Token.Semicolon || kind === Token.CloseTag;

/** A value, a variable or a chain of calls, with no operator outside brackets. */
function isTerm(tokens: Tokens, { first, last }: Node): boolean {
  if (tokens.kind(first) === Token.OpenParen) return false;
  for (let token = first; token <= last; token = tokens.next(token)) {
    if (isOpener(tokens.kind(token))) token = tokens.partner(token);
    else if (!IN_TERM.has(tokens.kind(token)) || tokens.text(token) === 'class') return false;
  }
  return true;
}

/** It is all of a statement, an item of a list, or the operand of a keyword: nothing beside it could bind to a part. */
function standsAlone({ parent }: Node, before: Token, after: Token): boolean {
  if (startsItem(before) && endsItem(after)) return true;
  switch (parent!.kind) {
    case 'for':
      return before !== Token.Comma && after !== Token.Comma;
    case 'case':
      return true;
    case 'arrowFunction':
      return endsStatement(after) || after === Token.Comma;
    case 'expressionStatement':
      return startsStatement(before);
    default:
      if (before === Token.Print || before === Token.Yield) return endsStatement(after) || endsItem(after);
      return KEYWORDS.has(before) && before !== Token.Clone && endsStatement(after);
  }
}

function isOperand(before: Token, after: Token): boolean {
  const continues = isBinary(after) || [Token.Arrow, Token.NullsafeArrow, Token.OpenBracket].includes(after);
  if (KEYWORDS.has(before)) return continues;
  if (startsItem(before)) return isBinary(after);
  if (startsStatement(before)) return continues;
  const followsOperator = isBinary(before) || isAssignment(before) || PREFIXES.has(before);
  return followsOperator && (continues || endsItem(after) || endsStatement(after));
}

function placeOf(tokens: Tokens, node: NodeOf<'parenthesized'>): Place | undefined {
  const { first, last, expression, parent } = node;
  const [before, after] = [tokens.kind(tokens.previous(first)), tokens.kind(tokens.next(last))];
  if (before === Token.Clone) {
    const isWhole = parent!.kind === 'clone' && (endsItem(after) || endsStatement(after));
    return isWhole && (expression.kind === 'new' || isTerm(tokens, expression)) ? 'clone' : undefined;
  }
  if (before === Token.Not && expression.kind === 'binary' && expression.operator === 'instanceof') {
    if (parent!.kind !== 'unary' || !isTerm(tokens, expression.left)) return undefined;
    const outer = tokens.kind(tokens.previous(parent!.first));
    const isWhole = standsAlone(parent!, outer, after) || (outer === Token.Assign && endsStatement(after));
    return isWhole ? 'negated-instanceof' : undefined;
  }
  const isNeedless = standsAlone(node, before, after) || (isOperand(before, after) && isTerm(tokens, expression));
  return isNeedless ? (KEYWORDS.get(before) ?? 'other') : undefined;
}

/** What is left must not run into the token beside it, as in `return$a` or `1.$a`. */
function separator(tokens: Tokens, outer: TokenIndex, inner: TokenIndex): string {
  const touchesNumber = tokens.kind(outer) === Token.Dot && tokens.kind(inner) === Token.Number;
  return isKeyword(tokens.kind(outer)) || touchesNumber ? ' ' : '';
}

function unwrap(tokens: Tokens, { first, last, expression }: NodeOf<'parenthesized'>): Edit[] {
  // A line comment keeps the line break that ends it.
  const endsInComment = tokens.kind(tokens.previousVisible(last)) === Token.LineComment;
  const start = endsInComment ? tokens.start(last) : tokens.gapBefore(last).start;
  return [
    replace(
      { start: tokens.start(first), end: tokens.gapAfter(first).end },
      separator(tokens, first - 1, expression.first),
    ),
    replace({ start, end: tokens.end(last) }, separator(tokens, last + 1, expression.last)),
  ];
}

export default defineRule({
  name: 'needless-parentheses',
  description:
    'Forbids parentheses around a whole statement, argument or operand of a keyword, and around a single term. They group nothing, and make a keyword look like a function. Those that show the order of operators, those in a ternary and those around an assigned expression are left alone.',
  language: 'php',
  options: {
    places: option.choices(
      PLACES,
      PLACES,
      'Where to check: after a keyword (`output` is `echo` and `print`), in `!($a instanceof B)`, and in all `other` places.',
    ),
  },
  messages: {
    /** `keyword` is the one whose whole operand they enclose, if any. */
    needless: message<{ keyword?: NodeKind; precedes: Token }>('Remove these parentheses, which group nothing.'),
  },
  example: { bad: '<?php\nreturn ($net + $tax);\n', good: '<?php\nreturn $net + $tax;\n' },
  create: ({ document: { tokens }, options, report }) => ({
    inStrings: true,
    nodes: {
      exit({ arguments: list }) {
        if (!list || !options.places.includes('other') || tokens.nextVisible(list.first) !== list.last) return;
        if (!endsStatement(tokens.kind(tokens.next(list.last)))) return;
        const span = { start: tokens.gapBefore(list.first).start, end: tokens.end(list.last) };
        report({
          at: list.first,
          id: 'needless',
          facts: { keyword: 'exit', precedes: tokens.kind(tokens.next(list.last)) },
          fix: () => replace(span, ''),
        });
      },
      parenthesized(node) {
        const place = placeOf(tokens, node);
        if (!place || !options.places.includes(place)) return;
        const { kind, first, children } = node.parent!;
        const isWhole = children.length === 1 && first === tokens.previous(node.first) && isKeyword(tokens.kind(first));
        report({
          at: node.first,
          id: 'needless',
          facts: { keyword: isWhole ? kind : undefined, precedes: tokens.kind(tokens.next(node.last)) },
          fix: () => unwrap(tokens, node),
        });
      },
    },
  }),
});
