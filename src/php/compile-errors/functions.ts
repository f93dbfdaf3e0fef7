import { faultAt } from '../grammar/reader.js';
import type { Node, NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { ancestor, isKind } from '../traversal.js';

const functionAround = (node: Node): Node | undefined =>
  ancestor(node, 'function', 'method', 'closure', 'arrowFunction', 'hook');

export function checkFunction(tokens: Tokens, { modifiers }: NodeOf<'function'>): void {
  if (modifiers.length > 0) throw faultAt(tokens, modifiers[0], 'Only a method can have a modifier.');
}

export function checkClosure(tokens: Tokens, { modifiers }: NodeOf<'closure' | 'arrowFunction'>): void {
  const odd = modifiers.find((modifier, index) => index > 0 || tokens.kind(modifier) !== Token.Static);
  if (odd !== undefined) throw faultAt(tokens, odd, 'A closure can have no modifier but one `static`.');
}

export function checkHook(tokens: Tokens, { modifiers }: NodeOf<'hook'>): void {
  const odd = modifiers.find((modifier) => tokens.kind(modifier) !== Token.Final);
  if (odd !== undefined) throw faultAt(tokens, odd, 'A hook can have no modifier but `final`.');
}

export function checkType(tokens: Tokens, node: NodeOf<'namedType'>): void {
  if (tokens.kind(node.first) !== Token.Static) return;
  let owner = node.parent;
  while (isKind(owner, 'nullableType', 'unionType', 'intersectionType')) owner = owner.parent;
  if (isKind(owner, 'parameter', 'properties'))
    throw faultAt(tokens, node.first, '`static` cannot be the type of a parameter or a property.');
}

const NOT_FOR_PARAMETERS = [Token.Static, Token.Abstract, Token.Var];

export function checkParameter(tokens: Tokens, node: NodeOf<'parameter'>): void {
  const odd = node.modifiers.find((modifier) => NOT_FOR_PARAMETERS.includes(tokens.kind(modifier)));
  if (odd !== undefined) throw faultAt(tokens, odd, `A parameter cannot be \`${tokens.text(odd)}\`.`);
  if (!node.variadic) return;
  if (node.parent!.children.at(-1) !== node)
    throw faultAt(tokens, node.variable, 'Only the last parameter can be variadic.');
  if (node.value) throw faultAt(tokens, node.variable, 'A variadic parameter cannot have a default.');
}

export function checkArguments(tokens: Tokens, { items }: NodeOf<'arguments'>): void {
  for (let index = 1; index < items.length; index++) {
    const before = items[index - 1];
    if ((before.name || before.spread) && !items[index].name && !(before.spread && items[index].spread)) {
      throw faultAt(
        tokens,
        items[index].first,
        `A positional argument cannot follow ${before.name ? 'a named' : 'an unpacked'} one.`,
      );
    }
  }
}

export function checkReturn(tokens: Tokens, node: NodeOf<'return'>): void {
  const owner = node.value && functionAround(node);
  const type = owner && 'returnType' in owner ? owner.returnType : null;
  if (type?.kind === 'namedType' && type.name.toLowerCase() === 'void') {
    throw faultAt(tokens, node.first, 'A `void` function cannot return a value.');
  }
}
