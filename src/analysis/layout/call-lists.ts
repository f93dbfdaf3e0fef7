import { each, type Node, option, type NodeListeners, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

/** A call, or a construct that is written like one, such as `isset`. */
export interface Call {
  readonly owner: Node;
  /** The token before the parenthesis. */
  readonly name: TokenIndex;
  readonly opener: TokenIndex;
  readonly closer: TokenIndex;
  readonly items: readonly Node[];
}

export function callListeners(tokens: Tokens, listener: (call: Call) => void): NodeListeners {
  const construct = (owner: Node, items: readonly Node[]): void => {
    const opener = tokens.next(owner.first);
    if (tokens.kind(opener) !== Token.OpenParen) return;
    listener({ owner, name: owner.first, opener, closer: tokens.partner(opener), items });
  };
  return {
    arguments: ({ parent, first, last, items }) =>
      listener({ owner: parent!, name: tokens.previous(first), opener: first, closer: last, items }),
    ...each(['isset', 'unset'], (node) => construct(node, node.variables)),
    ...each(['empty', 'eval'], (node) => construct(node, [node.operand])),
    include(node) {
      let start: Node = node.operand;
      while (start.kind !== 'parenthesized' && start.children[0]?.first === start.first) start = start.children[0];
      if (start.kind === 'parenthesized') construct(node, [start.expression]);
    },
  };
}

export const SPLIT_BY = option.choice(
  ['arguments', 'lines'],
  'arguments',
  'What makes a call a split one: a line break before an argument, or any between its parentheses.',
  { styles: ['arguments'] },
);
export type SplitBy = typeof SPLIT_BY.default;

/**
 * By `arguments`, one that spans lines, such as a closure or an array, does not split the list (PSR-12, 4.7). Nor does a
 * line break after an argument that starts with `function` or `match`: PHP_CodeSniffer looks no further than that.
 */
export function isSplitCall(tokens: Tokens, { name, opener, closer, items }: Call, splitBy: SplitBy): boolean {
  if (splitBy === 'lines') return tokens.line(opener) < tokens.line(closer);
  if (tokens.endLine(name) === tokens.line(closer)) return false;
  if (items.length === 0 || tokens.line(items[0].first) > tokens.endLine(name)) return true;
  for (const { first } of items) {
    if (tokens.line(first) > tokens.line(tokens.previous(first))) return true;
    if (tokens.kind(first) === Token.Function || tokens.kind(first) === Token.Match) break;
  }
  return false;
}

/** What the arguments are given to. A `string` is called as in `'trim'($name)`. */
export type Callee = 'callable' | 'string' | 'anonymous class';

export function calleeOf(tokens: Tokens, { owner, name }: Call): Callee {
  if (owner.kind === 'class') return 'anonymous class';
  return tokens.kind(name) === Token.String || tokens.kind(name) === Token.Quote ? 'string' : 'callable';
}
