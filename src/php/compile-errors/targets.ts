import { faultAt } from '../grammar/reader.js';
import type { Node, NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { isKind, withoutParentheses } from '../traversal.js';

function isPlace(expression: Node): boolean {
  const node = withoutParentheses(expression);
  return node.kind === 'staticFetch'
    ? node.member.kind === 'variable'
    : isKind(node, 'variable', 'offset', 'propertyFetch');
}

/** What PHP's grammar calls a variable. */
const isVariable = (node: Node): boolean => node.kind === 'call' || (node.kind !== 'parenthesized' && isPlace(node));

export function checkReference(tokens: Tokens, { operand }: NodeOf<'reference'>): void {
  if (!isVariable(operand) && operand.kind !== 'new')
    throw faultAt(tokens, operand.first, 'Expected a variable after `&`.');
}

export function checkEntry(tokens: Tokens, { byReference, value }: NodeOf<'entry'>): void {
  if (byReference && !isVariable(value)) throw faultAt(tokens, value.first, 'Expected a variable after `&`.');
}

export function checkInterpolation(tokens: Tokens, { syntax, expression }: NodeOf<'interpolation'>): void {
  if (syntax === 'braces' && !isVariable(expression))
    throw faultAt(tokens, expression.last, 'A class constant cannot stand alone in the braces of a string.');
}

export function checkList(tokens: Tokens, node: NodeOf<'list'>): void {
  const parent = node.parent!;
  const isAssigned =
    (parent.kind === 'assign' && parent.left === node) ||
    (parent.kind === 'foreach' && parent.source !== node) ||
    (parent.kind === 'entry' && parent.value === node && parent.parent!.kind === 'list');
  if (!isAssigned) throw faultAt(tokens, node.first, 'A `list()` needs an `=` and a value after it.');
  const outer = parent.parent;
  if (parent.kind === 'entry' && outer?.kind === 'list' && outer.short !== node.short)
    throw faultAt(tokens, node.first, '`list()` and square brackets cannot be nested in each other.');
}

export function checkAssign(tokens: Tokens, { left, operator }: NodeOf<'assign'>): void {
  if (left.kind === 'variable' && left.name === 'this' && operator === '=')
    throw faultAt(tokens, left.first, '`$this` cannot be assigned to.');
  if (left.kind === 'list' && left.short && left.items.length === 0)
    throw faultAt(tokens, left.first, 'This list has no variable.');
  if (left.kind === 'propertyFetch' && left.operator === '?->')
    throw faultAt(tokens, left.operatorToken, 'Nothing can be assigned through `?->`.');
}

export function checkForeach(tokens: Tokens, { key, value }: NodeOf<'foreach'>): void {
  if (key && !isPlace(key)) throw faultAt(tokens, key.first, 'The key of a `foreach` must be a variable, without `&`.');
  if (!isPlace(value) && !isKind(value, 'list', 'reference'))
    throw faultAt(tokens, value.first, 'Expected a variable here.');
}

export function checkVariables(
  tokens: Tokens,
  { kind, variables }: NodeOf<'isset' | 'unset' | 'global'>,
  oldest: number,
): void {
  // PHP 5 took `global $$a->b`.
  const isGlobal = (each: Node): boolean =>
    each.kind === 'variable' || (oldest < 700 && tokens.kind(each.first) === Token.Dollar);
  const odd = variables.find((each) => (kind === 'global' ? !isGlobal(each) : !isPlace(each)));
  if (odd) throw faultAt(tokens, odd.first, `\`${kind}\` takes only variables.`);
}

export function checkOffset(tokens: Tokens, node: NodeOf<'offset'>): void {
  if (node.index === null && isKind(node.parent, 'echo', 'print', 'binary', 'isset', 'unset')) {
    throw faultAt(tokens, node.opener, '`[]` adds an element, and cannot be read.');
  }
}
