import type { Expression } from '../nodes.js';
import { isKind, visit } from '../traversal.js';
import type { Found } from './detectors.js';

/** The value of a constant, or the first value of a property, a parameter or a static variable. */
export function findInInitializer(value: Expression | null, found: Found): void {
  if (!value) return;
  const isStaticVariable = value.parent!.kind === 'staticVariable';
  visit(value, (node) => {
    const isFunction = isKind(node, 'closure', 'arrowFunction');
    if (isStaticVariable && (isFunction || isKind(node, 'call', 'variable')))
      found(node.first, 803, 'A static variable with such a value');
    else if (isFunction || isKind(node, 'call', 'cast')) found(node.first, 805, 'This kind of first value');
    else if (node.kind === 'new') found(node.first, 801, '`new` as a first value');
    else if (node.kind === 'propertyFetch') found(node.operatorToken, 802, 'A property in a first value');
    else if (
      isKind(node, 'binary', 'ternary', 'parenthesized') ||
      (node.kind === 'unary' && /[!~]/.test(node.operator))
    )
      found(node.first, 506, 'An expression as a first value');
    return !isFunction;
  });
}
