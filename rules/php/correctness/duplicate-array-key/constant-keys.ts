import { isIntegerKey, type Node, type NodeOf, stringValue, type Tokens } from '../../../../src/rule-api.js';

/** Undefined where the value is not known from the code alone. */
type Value = string | number | boolean | null | undefined;

const ARITHMETIC: Readonly<Record<string, (left: number, right: number) => number | boolean>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '%': (left, right) => Math.trunc(left) % Math.trunc(right),
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
};

/** Larger numbers are not exact here. */
const ifExact = (number: number): number | undefined =>
  Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;

const isTruthy = (value: Value): boolean => Boolean(value) && value !== '0';

/** How PHP writes a fraction, or a very large number, depends on its settings. */
function asText(value: Value): string | undefined {
  if (typeof value === 'number') return Number.isInteger(value) && Math.abs(value) < 1e14 ? String(value) : undefined;
  if (value === true) return '1';
  return value === false || value === null ? '' : value;
}

function castOf(type: string, value: Value): Value {
  if (value === undefined) return undefined;
  if (type === 'string') return asText(value);
  if (type === 'bool') return isTruthy(value);
  if (type !== 'int') return undefined;
  return ifExact(
    Math.trunc(
      typeof value === 'string'
        ? Number(/^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i.exec(value)?.[0] ?? 0)
        : Number(value),
    ),
  );
}

function resultOf(tokens: Tokens, node: NodeOf<'binary'>, depth: number): Value {
  const left = valueOf(tokens, node.left, depth);
  const right = left === undefined ? undefined : valueOf(tokens, node.right, depth);
  if (node.operator === '.') {
    const texts = [asText(left), asText(right)];
    return texts.includes(undefined) ? undefined : texts.join('');
  }
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  const result = ARITHMETIC[node.operator]?.(left, right);
  return typeof result === 'number' ? ifExact(result) : result;
}

/** A chain of operators may be too long for the stack. */
const MAX_DEPTH = 50;

function valueOf(tokens: Tokens, node: Node, depth: number): Value {
  if (depth > MAX_DEPTH) return undefined;
  const inner = (child: Node): Value => valueOf(tokens, child, depth + 1);
  switch (node.kind) {
    case 'number':
      return ifExact(
        Number(
          tokens
            .text(node.first)
            .replaceAll('_', '')
            .replace(/^0(?=\d+$)/, '0o'),
        ),
      );
    case 'literal':
      return node.value === 'null' ? null : node.value === 'true';
    case 'parenthesized':
      return inner(node.expression);
    case 'cast':
      return castOf(node.type, inner(node.operand));
    case 'binary':
      return resultOf(tokens, node, depth + 1);
    case 'unary': {
      const value = inner(node.operand);
      if (node.operator === '!') return value === undefined ? undefined : !isTruthy(value);
      return typeof value === 'number' ? { '-': -value, '+': value }[node.operator] : undefined;
    }
    case 'ternary': {
      const test = inner(node.test);
      return test === undefined ? undefined : inner(isTruthy(test) ? (node.then ?? node.test) : node.else);
    }
    default:
      return stringValue(tokens, node);
  }
}

/** The key that PHP makes of an expression of literals. Undefined for any other expression. */
export function constantKey(tokens: Tokens, node: Node): string | number | undefined {
  const value = valueOf(tokens, node, 0);
  if (value === undefined) return undefined;
  if (typeof value === 'string') return isIntegerKey(value) ? ifExact(Number(value)) : value;
  return value === null ? '' : Math.trunc(Number(value));
}
