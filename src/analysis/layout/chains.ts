import type { Node, NodeOf, Tokens } from '../../rule-api.js';

export type Link = NodeOf<'propertyFetch'>;

/** What a call, an offset or a `->` is applied to. */
function receiverOf(node: Node): Node | undefined {
  if (node.kind === 'propertyFetch') return node.object;
  return node.kind === 'call' ? node.callee : node.kind === 'offset' ? node.target : undefined;
}

export function isMethodCall(link: Link): boolean {
  return link.parent!.kind === 'call' && receiverOf(link.parent!) === link;
}

/** The `->` links of the chain that ends in this one, in source order, if it is broken at a method. Else none. */
export function linksOfSplitChain(tokens: Tokens, last: Link): Link[] {
  if (tokens.line(last.first) === tokens.line(last.last)) return [];
  for (let node: Node = last; receiverOf(node.parent!) === node; node = node.parent!) {
    if (node.parent!.kind === 'propertyFetch') return [];
  }
  const links: Link[] = [];
  for (let node: Node | undefined = last; node; node = receiverOf(node))
    if (node.kind === 'propertyFetch') links.push(node);
  const isBroken = ({ object, member }: Link): boolean => tokens.endLine(object.last) < tokens.line(member.first);
  return links.some((link) => isBroken(link) && isMethodCall(link)) ? links.reverse() : [];
}
