import type { Node, NodeOf, Tokens } from '../../rule-api.js';

export type Signature = NodeOf<'function' | 'method' | 'closure'>;

export const SIGNATURES = ['function', 'method', 'closure'] as const;

/** The sniff of the PSRs, and the PEAR sniff that it extends. */
export const DECLARATION_SNIFFS = [
  'Squiz.Functions.MultiLineFunctionDeclaration',
  'PEAR.Functions.FunctionDeclaration',
];

export const declarationCodes = (code: string): string[] => DECLARATION_SNIFFS.map((sniff) => `${sniff}.${code}`);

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
