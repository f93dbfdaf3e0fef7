import { type Node, type NodeOf, type NodeListeners, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

/** `other` is a namespace, a `declare`, the rules of a trait, or the hooks of a property. */
export type BodyKind = 'class' | 'anonymous class' | 'function' | 'closure' | 'control' | 'other';

/** The code between a pair of braces, or between a colon and its `endif` or the like. */
export interface Body {
  readonly kind: BodyKind;
  readonly owner: Node;
  /** Such as `class`, `function` or `else`. */
  readonly keyword: TokenIndex;
  readonly opener: TokenIndex;
  readonly closer: TokenIndex;
}

const KIND_BY_OWNER: Partial<Record<Node['kind'], BodyKind>> = {
  function: 'function',
  method: 'function',
  closure: 'closure',
  if: 'control',
  else: 'control',
  while: 'control',
  do: 'control',
  for: 'control',
  foreach: 'control',
  switch: 'control',
  try: 'control',
  catch: 'control',
  finally: 'control',
  declare: 'other',
  hook: 'other',
};

/** Calls the listener for each body. A bare block has no owner, and does not count. */
export function bodyListeners(tokens: Tokens, listener: (body: Body) => void): NodeListeners {
  const braced = (kind: BodyKind, owner: Node, keyword: TokenIndex): void =>
    listener({ kind, owner, keyword, opener: tokens.partner(owner.last), closer: owner.last });
  return {
    block({ parent, first, closer }) {
      const owner = parent!;
      const kind = KIND_BY_OWNER[owner.kind];
      if (kind)
        listener({ kind, owner, keyword: 'keyword' in owner ? owner.keyword : owner.first, opener: first, closer });
    },
    class: (node) => braced(node.name ? 'class' : 'anonymous class', node, node.keyword),
    match: (node) => braced('control', node, node.first),
    namespace: (node) => node.braced && braced('other', node, node.first),
    traitUse: (node) => node.rules && braced('other', node, node.first),
    property: (node) => node.hooks && braced('other', node, node.first),
    parameter: (node) => node.hooks && braced('other', node, node.variable),
  };
}

export function isBraced(tokens: Tokens, { opener }: Body): boolean {
  return tokens.kind(opener) === Token.OpenBrace;
}

/** The `{}` of a class or function, which some guides allow on the line of its declaration. */
export function isCollapsed(body: Body): boolean {
  return body.closer === body.opener + 1 && body.kind !== 'control';
}

/** A closure on one line, or an anonymous class that ends in `{}`. */
export function isOneLineClosure(tokens: Tokens, body: Body): boolean {
  if (body.kind === 'anonymous class') return isCollapsed(body);
  return body.kind === 'closure' && tokens.line(body.opener) === tokens.line(body.closer);
}

/** The `{ get; set; }` of a property, written on one line. */
export function isInlineHookList(tokens: Tokens, { owner, opener, closer }: Body): boolean {
  return (owner.kind === 'property' || owner.kind === 'parameter') && tokens.line(opener) === tokens.line(closer);
}

export function hasWrappedInterfaces(tokens: Tokens, { implements: names, keyword }: NodeOf<'class'>): boolean {
  return (
    names.length > 0 &&
    tokens.line(names.at(-1)!.first) > tokens.line(Math.max(keyword, tokens.previous(names[0].first)))
  );
}

/** An anonymous class with a closure or another pair of braces among its arguments. */
export function hasBracesInHeader(tokens: Tokens, node: Node): boolean {
  if (node.kind !== 'class' || node.name) return false;
  for (let token = node.keyword; token < tokens.partner(node.last); token++)
    if (tokens.kind(token) === Token.OpenBrace && !tokens.isInString(token)) return true;
  return false;
}
