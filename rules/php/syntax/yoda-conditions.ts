import {
  defineRule,
  message,
  type Node,
  type NodeOf,
  option,
  type PhpFile,
  Token,
  withoutParentheses,
} from '../../../src/rule-api.js';
import { isEquality, isFixedValue } from '../../../src/analysis/comparisons.js';

const ORDERING: ReadonlySet<string> = new Set(['<', '<=', '>', '>=', '<=>']);

function isConstant(expression: Node): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === 'constantFetch' || node.kind === 'magicConstant') return true;
  return (node.kind === 'staticFetch' && node.member.kind === 'identifier') || isFixedValue(node);
}

const withoutCast = (node: Node): Node => (node.kind === 'cast' ? node.operand : node);

interface ComparisonFacts {
  readonly isEquality: boolean;
  readonly hasSign: boolean;
  /** The token before the comparison. */
  readonly follows: Token;
}

enum Rank {
  Literal,
  Constant,
  Varying,
}

const PREFIXES: readonly Token[] = [Token.Cast, Token.Minus, Token.Plus];
const LITERAL_STARTS: readonly Token[] = [Token.Number, Token.String, Token.OpenBracket];

/** Undefined where the start of the operand tells nothing. */
function rankOf(php: PhpFile, { first, last }: Node): Rank | undefined {
  const { tokens } = php;
  while (PREFIXES.includes(tokens.kind(first))) first = tokens.next(first);
  const [kind, owner] = [tokens.kind(first), php.ownerOf(first)];
  if (kind === Token.Variable) return Rank.Varying;
  if (tokens.kind(last) === Token.CloseParen) return kind === Token.Array ? Rank.Literal : Rank.Varying;
  if (LITERAL_STARTS.includes(kind) || owner.kind === 'literal') return Rank.Literal;
  if (owner.kind === 'constantFetch' && kind === Token.Identifier) return first === last ? Rank.Constant : Rank.Varying;
  if (owner.kind !== 'name') return undefined;
  const fetch = owner.parent!;
  const isClassConstant = fetch.kind === 'staticFetch' && fetch.member.kind === 'identifier' && fetch.last === last;
  return isClassConstant ? Rank.Constant : Rank.Varying;
}

/** Negative where the left side is the more fixed one, and 0 where neither is. */
function compareSides(php: PhpFile, { left, right }: NodeOf<'binary'>): number {
  const [onLeft, onRight] = [rankOf(php, left), rankOf(php, right)];
  return onLeft === undefined || onRight === undefined ? 0 : onLeft - onRight;
}

export default defineRule({
  name: 'yoda-conditions',
  description:
    'Requires the fixed value of a comparison to be on one side. On the right it reads like a sentence, and on the left a mistyped `=` becomes a syntax error.',
  language: 'php',
  options: {
    fixedValue: option.choice(
      ['right', 'left'],
      'right',
      'The side for the fixed value. `left` applies only to tests for equality.',
    ),
    byRank: option.boolean(
      false,
      'Ranks the sides of a test for equality by how they start: a literal is more fixed than a constant, and that more than a variable or a call.',
    ),
  },
  messages: {
    valueOnRight: message<ComparisonFacts>('Put the fixed value on the left of the comparison.'),
    valueOnLeft: message<ComparisonFacts>('Put the fixed value on the right of the comparison.'),
  },
  example: { bad: '<?php\n$isNew = null === $id;\n', good: '<?php\n$isNew = $id === null;\n' },
  create({ document, document: { tokens }, options: { fixedValue, byRank }, report }) {
    function isReversed(node: NodeOf<'binary'>): boolean {
      const { left, right, operator } = node;
      if (byRank) return isEquality(node) && compareSides(document, node) * (fixedValue === 'left' ? 1 : -1) > 0;
      if (fixedValue === 'left') return isEquality(node) && isConstant(right) && !isConstant(left);
      if (!isEquality(node) && !ORDERING.has(operator)) return false;
      return isFixedValue(withoutCast(left)) && !isFixedValue(withoutCast(right));
    }

    return {
      nodes: {
        binary(node) {
          if (!isReversed(node)) return;
          const follows = tokens.kind(tokens.previous(node.first));
          const facts = { isEquality: isEquality(node), hasSign: node.left.kind === 'unary', follows };
          report({ at: node.operatorToken, id: fixedValue === 'left' ? 'valueOnRight' : 'valueOnLeft', facts });
        },
      },
    };
  },
});
