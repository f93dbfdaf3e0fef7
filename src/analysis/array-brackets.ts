import { type Edit, type Node, type NodeOf, replace, type Tokens } from '../rule-api.js';

/** Turns the long form of an array or list into the short one, and the other way round. */
export function respell(tokens: Tokens, { kind, short, first, last }: NodeOf<'array' | 'list'>): Edit[] {
  const opening = tokens.span(first, tokens.partner(last));
  // In `return[1]` the keyword must not run into the word before it.
  const gap = /\w/.test(tokens.source.text[opening.start - 1]) ? ' ' : '';
  return [replace(opening, short ? `${gap}${kind}(` : '['), replace(tokens.span(last), short ? ')' : ']')];
}

/** Whether any array around the node spans lines. */
export function isInSplitArray(tokens: Tokens, node: Node): boolean {
  for (let outer = node.parent; outer; outer = outer.parent)
    if (outer.kind === 'array' && tokens.line(outer.first) !== tokens.line(outer.last)) return true;
  return false;
}
