import type { Node, NodeOf } from '../../nodes.js';
import { Token } from '../../token-kinds.js';
import { ancestor, isKind, withoutParentheses } from '../../traversal.js';
import { END, type Equivalence } from '../equivalence.js';
import { isLocalVariable } from './shorthands.js';

/** Each comparison, with the one that gives the same for swapped operands. */
const MIRRORED: ReadonlyMap<Token, Token> = new Map([
  [Token.Equal, Token.Equal],
  [Token.NotEqual, Token.NotEqual],
  [Token.Identical, Token.Identical],
  [Token.NotIdentical, Token.NotIdentical],
  [Token.Less, Token.Greater],
  [Token.Greater, Token.Less],
  [Token.LessOrEqual, Token.GreaterOrEqual],
  [Token.GreaterOrEqual, Token.LessOrEqual],
]);

function isLiteral(node: Node): boolean {
  if (node.kind === 'array') return node.items.length === 0;
  if (node.kind === 'unary') return node.operator === '-' && withoutParentheses(node.operand).kind === 'number';
  return isKind(node, 'number', 'string', 'literal', 'magicConstant');
}

/** A closure can be bound to another class, and a trait does not know its own. */
function isOwnLiteral(fetch: NodeOf<'staticFetch'>, name: string): boolean {
  const method = ancestor(fetch, 'method', 'function', 'closure', 'arrowFunction');
  const owner = method?.kind === 'method' ? method.parent : undefined;
  if (owner?.kind !== 'class' || owner.classKind === 'trait') return false;
  return owner.members.some(
    (member) =>
      member.kind === 'classConstants' &&
      member.constants.some((each) => each.name.name === name && isLiteral(withoutParentheses(each.value))),
  );
}

/** Reading a `named` constant can fail or load a class. Reading a `fixed` value has no effect at all. */
function constancyOf(node: Node): 'fixed' | 'named' | undefined {
  if (isLiteral(node)) return 'fixed';
  if (node.kind === 'constantFetch') return 'named';
  if (node.kind !== 'staticFetch' || node.class.kind !== 'name' || node.member.kind !== 'identifier') return undefined;
  const [owner, name] = [node.class.name.toLowerCase(), node.member.name];
  if (owner === 'self') return isOwnLiteral(node, name) ? 'fixed' : 'named';
  return name.toLowerCase() === 'class' && owner !== 'static' && owner !== 'parent' ? 'fixed' : 'named';
}

/** PHP reads a local variable only when it compares, so after the other operand on either side. */
function mayPass(constant: Node, other: Node): boolean {
  const constancy = constancyOf(constant);
  if (!constancy || constancyOf(other)) return false;
  return constancy === 'fixed' || isLocalVariable(other);
}

/** `1 < $a` is `$a > 1`, where it cannot matter which operand is evaluated first. */
export const constantOperands: Equivalence = {
  nodes: {
    binary({ kind, left, right, operatorToken }, parts, { php }) {
      const mirrored = MIRRORED.get(php.tokens.kind(operatorToken));
      if (mirrored === undefined || !mayPass(withoutParentheses(left), withoutParentheses(right))) return parts;
      return [kind, right, mirrored, left, END];
    },
  },
};
