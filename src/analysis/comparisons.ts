import { type Node, type NodeOf, withoutParentheses } from '../rule-api.js';

export const isLooseEquality = ({ operator }: NodeOf<'binary'>): boolean =>
  operator === '==' || operator === '!=' || operator === '<>';

export const isEquality = (node: NodeOf<'binary'>): boolean =>
  isLooseEquality(node) || node.operator === '===' || node.operator === '!==';

const LOGICAL: ReadonlySet<string> = new Set(['&&', '||', 'and', 'or', 'xor']);

export const isLogical = (node: Node): boolean => node.kind === 'binary' && LOGICAL.has(node.operator);

/** The node with the parentheses around it. */
export function withParentheses(node: Node): Node {
  return node.parent!.kind === 'parenthesized' ? withParentheses(node.parent!) : node;
}

/** Only whether the value is truthy counts where it stands. */
export function isTruthTested(node: Node): boolean {
  const whole = withParentheses(node);
  const parent = whole.parent!;
  switch (parent.kind) {
    case 'if':
    case 'while':
    case 'do':
    case 'ternary':
      return parent.test === whole;
    case 'for':
      return parent.test.at(-1) === whole;
    case 'unary':
      return parent.operator === '!';
    default:
      return isLogical(parent);
  }
}

/** A number, a fixed string, `true`, `false`, `null`, or an array of such. */
export function isFixedValue(expression: Node): boolean {
  const node = withoutParentheses(expression);
  if (node.kind === 'array')
    return node.items.every((item) => isFixedValue(item!.value) && (!item!.key || isFixedValue(item!.key)));
  if (node.kind === 'unary') return node.operator === '-' && node.operand.kind === 'number';
  return node.kind === 'number' || node.kind === 'string' || node.kind === 'literal';
}
