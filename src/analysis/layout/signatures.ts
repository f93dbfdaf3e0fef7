import type { Node, NodeOf, Tokens } from '../../rule-api.js';

export type Signature = NodeOf<'function' | 'method' | 'closure'>;

export const SIGNATURES = ['function', 'method', 'closure'] as const;

/** The parameters, and the variables after a closure's `use`. */
export function listsOf(node: Signature): NodeOf<'parameters' | 'closureUses'>[] {
  return node.kind === 'closure' && node.uses ? [node.parameters, node.uses] : [node.parameters];
}

/** A default value that spans lines, such as an array, does not split the list. */
export function isSplitList(tokens: Tokens, list: NodeOf<'parameters' | 'closureUses'>): boolean {
  const keyword = list.kind === 'parameters' ? (list.parent as Signature).keyword : list.first;
  if (tokens.line(keyword) === tokens.line(list.last)) return false;
  if (tokens.line(tokens.next(list.first)) > tokens.line(keyword)) return true;
  const items: readonly Node[] = list.items;
  return items.some(({ first }) => tokens.line(first) > tokens.line(tokens.previous(first)));
}

export function isSplitSignature(tokens: Tokens, node: Signature): boolean {
  return (
    isSplitList(tokens, node.parameters) || (node.kind === 'closure' && !!node.uses && isSplitList(tokens, node.uses))
  );
}

/**
 * `wrapped` has parentheses that span lines although no list is split, as around a long default value. `belowKeyword`
 * has its lists on one line, but not on that of `function`.
 */
export type SignatureShape = 'oneLine' | 'belowKeyword' | 'wrapped' | 'split';

export function shapeOf(tokens: Tokens, node: Signature): SignatureShape {
  if (
    tokens.line(node.keyword) === tokens.line((node.kind === 'closure' && node.uses ? node.uses : node.parameters).last)
  )
    return 'oneLine';
  const spansLines = listsOf(node).some(({ first, last }) => tokens.line(first) < tokens.line(last));
  if (isSplitSignature(tokens, node)) return spansLines ? 'split' : 'belowKeyword';
  return spansLines ? 'wrapped' : 'oneLine';
}
