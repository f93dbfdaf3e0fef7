import { each, type Node, type NodeListeners, type TokenIndex, type Tokens } from '../../rule-api.js';

/** The parentheses after the keyword of a control structure. */
export interface Condition {
  readonly owner: Node;
  readonly keyword: TokenIndex;
  readonly opener: TokenIndex;
  readonly closer: TokenIndex;
}

export function conditionListeners(tokens: Tokens, listener: (condition: Condition) => void): NodeListeners {
  const tell = (owner: Node, keyword: TokenIndex): void => {
    const opener = tokens.next(keyword);
    listener({ owner, keyword, opener, closer: tokens.partner(opener) });
  };
  return {
    ...each(['if', 'while', 'for', 'foreach', 'switch', 'catch', 'match'], (node) => tell(node, node.first)),
    do: (node) => tell(node, tokens.next(node.body.last)),
  };
}

export function isSplitCondition(tokens: Tokens, { opener, closer }: Condition): boolean {
  return tokens.line(opener) !== tokens.line(closer);
}
