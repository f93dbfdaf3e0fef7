import type { Node } from '../../nodes.js';
import { isCloser, Token } from '../../token-kinds.js';
import { ancestor, isKind, withoutParentheses } from '../../traversal.js';
import type { Equivalence, TokenRewrite } from '../equivalence.js';

const end: TokenRewrite = (token, node) => (node.kind === 'for' && token < node.body.first ? Token.Semicolon : null);

/** A statement ends in `;` or `?>`, and the head of a `case` also in `:`. Only in a `for` does it tell where one stands. */
export const statementEnds: Equivalence = {
  tokens: { [Token.Semicolon]: end, [Token.CloseTag]: end },
  nodes: { case: (_, parts) => parts.filter((part) => part !== Token.Colon) },
};

/** A lone `;` does nothing. */
export const emptyStatements: Equivalence = { nodes: { emptyStatement: () => [] } };

/** A comma may end a list, or the conditions of a `match` arm. */
export const trailingCommas: Equivalence = {
  tokens: {
    [Token.Comma](token, _, tokens) {
      const following = tokens.kind(tokens.next(token));
      return isCloser(following) || following === Token.DoubleArrow ? null : Token.Comma;
    },
  },
};

/** `new A` is `new A()`, and likewise for `exit` and attributes. */
export const emptyArguments: Equivalence = {
  nodes: {
    arguments: ({ first, last, parent }, parts, { php }) =>
      php.tokens.next(first) === last && parent!.kind !== 'call' ? [] : parts,
  },
};

/** From PHP 7 on, parentheses leave a trace only here. Elsewhere the tree alone shows how they group. */
function changesReading(node: Node, parent: Node, inner: Node): boolean {
  switch (parent.kind) {
    case 'call':
    case 'new':
    case 'staticFetch':
    case 'isset':
    case 'unset':
    case 'reference':
    case 'update':
      return true;
    case 'assign':
      return parent.left === node;
    case 'foreach':
      return parent.source !== node;
    case 'entry':
      return parent.byReference || parent.parent!.kind === 'list';
    case 'ternary':
      return inner.kind === 'ternary';
    case 'binary':
      // Operators bind otherwise from one version to the next, and some do not chain at all.
      return parent.operator === 'instanceof' || isKind(inner, 'binary', 'arrowFunction');
    default:
      return false;
  }
}

/** PHP 5 takes no reference to what is in parentheses, needs them around `yield`, and reads chains in another order. */
function mattersToPhp5(node: Node, parent: Node, inner: Node): boolean {
  if (parent.kind === 'return') return !!ancestor(node, 'function', 'method', 'closure')?.byReference;
  if (isKind(parent, 'include', 'echo', 'print', 'throw', 'case', 'expressionStatement')) return false;
  if (inner.kind === 'yield' || isKind(parent, 'offset', 'propertyFetch', 'foreach', 'yield', 'empty')) return true;
  return parent.kind === 'argument' && !isKind(inner, 'binary', 'ternary', 'unary', 'cast', 'number', 'string');
}

/** Parentheses that group nothing. */
export const idleParentheses: Equivalence = {
  nodes: {
    parenthesized(node, parts, { php }) {
      const [parent, inner] = [node.parent!, withoutParentheses(node)];
      const matters =
        changesReading(node, parent, inner) || (php.reading.oldest < 700 && mattersToPhp5(node, parent, inner));
      return matters ? parts : [node.expression];
    },
  },
};
