// A file of declarations, which a book includes in its doctype. It has no root element, so saxes cannot read it.
import { SyntaxFault } from '../../text/language.js';
import type { Source } from '../../text/source.js';
import type { XmlNode } from './nodes.js';

const PIECES: readonly (readonly [Exclude<XmlNode['kind'], 'element'>, RegExp])[] = [
  ['text', /[ \t\r\n]+/y],
  ['comment', /<!--[^]*?-->/y],
  ['declaration', /<\?xml[ \t\r\n][^]*?\?>/y],
  ['instruction', /<\?[^]*?\?>/y],
  ['doctype', /<!(?:ENTITY|ELEMENT|ATTLIST|NOTATION)[ \t\r\n][^<>"']*(?:(?:"[^"]*"|'[^']*')[^<>"']*){0,10000}>/y],
  // A parameter entity, and the edges of a conditional section.
  ['doctype', /%[^\s<>;]+;|<!\[\s*(?:INCLUDE|IGNORE|%[^\s<>;]+;)\s*\[|\]\]>/y],
];
const DECLARATION_START = /^<!(?:ENTITY|ELEMENT|ATTLIST|NOTATION)/;

/**
 * @returns Undefined for a file of another kind.
 * @throws SyntaxFault
 */
export function buildDtdNodes({ text, bomLength }: Source): XmlNode[] | undefined {
  const nodes: XmlNode[] = [];
  let start = bomLength;
  for (let node; (node = nodeAt(text, start)); start = node.end) nodes.push(node);

  const rest = text.slice(start);
  const isUnfinished = DECLARATION_START.test(rest);
  if (!isUnfinished && !nodes.some((node) => DECLARATION_START.test(text.slice(node.start, node.end))))
    return undefined;
  if (rest === '') return nodes;
  const message = isUnfinished
    ? 'This declaration is not well-formed. Check its quotes and its closing `>`.'
    : 'A file of declarations can hold nothing else. In a document, put the declarations inside `<!DOCTYPE name [ ]>`.';
  throw new SyntaxFault(message, { start, end: start + 1 });
}

function nodeAt(text: string, start: number): XmlNode | undefined {
  for (const [kind, pattern] of PIECES) {
    pattern.lastIndex = start;
    if (!pattern.test(text)) continue;
    const place = { start, end: pattern.lastIndex, parent: undefined };
    return kind === 'text' ? { kind, ...place, isBlank: true } : { kind, ...place };
  }
  return undefined;
}
