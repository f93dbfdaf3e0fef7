import type { Expression, Node, NodeOf } from './nodes.js';
import type { Tokens } from './tokens.js';

const ESCAPE = /\\(?:([nrtvef\\$"`])|([0-7]{1,3})|x([\da-fA-F]{1,2})|u\{([\da-fA-F]+)\})/g;
const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const LAST_CODE_POINT = 0x10ffff;

/** A byte above ASCII is no character. It becomes a lone surrogate, which no source text holds. */
const byte = (value: number): string => String.fromCharCode(value < 0x80 ? value : 0xdc00 + value);

function unescape(text: string, quote: string): string {
  return text.replace(ESCAPE, (whole, letter?: string, octal?: string, hex?: string, point?: string) => {
    if (octal) return byte(parseInt(octal, 8) & 0xff);
    if (hex) return byte(parseInt(hex, 16));
    if (point) return String.fromCodePoint(Math.min(parseInt(point, 16), LAST_CODE_POINT));
    if (letter === '"' || letter === '`') return letter === quote ? letter : whole;
    return CONTROLS[letter!] ?? letter;
  });
}

/** The value of a string, heredoc or nowdoc with no interpolation; undefined for any other node. */
export function stringValue(tokens: Tokens, node: Node): string | undefined {
  if (node.kind === 'interpolated') {
    const parts = node.form === 'shell' ? [node] : stringParts(tokens, node);
    return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
  }
  if (node.kind !== 'string') return undefined;
  const text = tokens.text(node.first);
  const quote = text.at(-1);
  const inner = text.slice(text[0] === quote ? 1 : 2, -1);
  if (!inner.includes('\\')) return inner;
  return quote === "'" ? inner.replace(/\\([\\'])/g, '$1') : unescape(inner, '"');
}

/** The values of the text between the interpolated expressions, and those expressions. */
export function stringParts(tokens: Tokens, node: NodeOf<'interpolated'>): (string | Expression)[] {
  const isHeredoc = node.form === 'heredoc' || node.form === 'nowdoc';
  const indent = isHeredoc ? heredocIndent(tokens, node).length : 0;
  const parts = node.parts.map((part, index) => {
    if (part.kind === 'interpolation') return part.expression;
    let text = tokens.text(part.first);
    if (indent > 0)
      text = text.replace(new RegExp(`(${index === 0 ? '^|' : ''}[\\r\\n])[ \\t]{1,${indent}}`, 'g'), '$1');
    if (isHeredoc && index === node.parts.length - 1) text = text.replace(/(?:\r\n?|\n)$/, '');
    return node.form === 'nowdoc' ? text : unescape(text, isHeredoc ? '' : tokens.text(node.last));
  });
  return parts.filter((part) => part !== '');
}

/** The indent of the closing label, which PHP takes off every line. */
export function heredocIndent(tokens: Tokens, node: NodeOf<'interpolated'>): string {
  return tokens.source.indentOf(tokens.line(node.last));
}

/** In "$a[key]", only a plain decimal number that fits in 64 bits is an integer. Any other key is a string. */
export function isIntegerKey(key: string): boolean {
  return /^(?:0|-?[1-9]\d{0,18})$/.test(key) && BigInt(key.replace('-', '')) < 2n ** 63n;
}
