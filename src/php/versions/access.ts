import type { Node } from '../nodes.js';
import { isReserved } from '../readings.js';
import type { TokenIndex, Tokens } from '../tokens.js';
import { isKind } from '../traversal.js';
import { type Detectors, type Found, isCallee } from './detectors.js';

const isClassConstant = (node: Node): boolean => node.kind === 'staticFetch' && node.member.kind === 'identifier';

/** What may stand before `->`, `::`, `[` and `(`. */
export function accessSyntax(tokens: Tokens, found: Found): Detectors {
  const access = (target: Node, at: TokenIndex, afterNew: number): void => {
    if (target.kind === 'new') found(at, 804, 'Using `new` without parentheses around it');
    else if (isKind(target, 'interpolated', 'magicConstant')) found(at, 800, 'Using this value at once');
    else if (target.kind !== 'parenthesized') return;
    else if (target.expression.kind === 'new') found(at, afterNew, 'Using the result of `new` at once');
    else found(at, 700, 'Using an expression in parentheses at once');
  };
  return {
    propertyFetch({ object, operator, operatorToken }) {
      if (operator === '?->') found(operatorToken, 800, '`?->`');
      if (object.kind === 'call') found(operatorToken, 500, 'Chaining calls');
      if (object.kind === 'constantFetch' || isClassConstant(object)) found(operatorToken, 800, '`->` on a constant');
      access(object, operatorToken, 504);
    },
    offset({ target, opener }) {
      if (target.kind === 'call') found(opener, 504, 'Indexing the result of a call');
      if (isKind(target, 'array', 'string')) found(opener, 505, 'Indexing a literal');
      if (target.kind === 'constantFetch' || isClassConstant(target)) found(opener, 506, 'Indexing a constant');
      access(target, opener, 504);
    },
    call({ callee, arguments: { first } }) {
      if (isKind(callee, 'call', 'string', 'array')) found(first, 700, 'Calling this value at once');
      access(callee, first, 700);
    },
    staticFetch(node) {
      const { class: owner, member, operatorToken } = node;
      const isName = member.kind === 'identifier' && member.name.toLowerCase() === 'class';
      access(owner, operatorToken, 700);
      if (isClassConstant(owner)) found(operatorToken, 800, '`::` on a constant');
      if (isKind(owner, 'call', 'string')) found(operatorToken, 700, '`::` on this value');
      if (tokens.text(tokens.next(operatorToken)) === '{')
        found(operatorToken, isCallee(node) ? 504 : 803, 'A name in braces after `::`');
      if (isName) return found(node.last, owner.kind === 'name' ? 505 : 800, 'This use of `::class`');
      if (member.kind === 'identifier' && isReserved(member.name)) found(member.first, 700, 'A keyword as a name');
      if (owner.kind !== 'name') found(operatorToken, 503, 'Static access through a variable');
      else if (/^static$/i.test(owner.name)) found(node.first, 503, '`static::`');
      else if (/^self$/i.test(owner.name)) found(node.first, 500, '`self::`');
    },
  };
}
