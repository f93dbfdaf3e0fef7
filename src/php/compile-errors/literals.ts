import { SyntaxFault } from '../../text/language.js';
import { faultAt } from '../grammar/reader.js';
import type { NodeOf } from '../nodes.js';
import { heredocIndent } from '../string-values.js';
import type { TokenIndex, Tokens } from '../tokens.js';

const BAD_OCTAL = /^0[\d_]*[89][\d_]*$/;
const UNICODE_ESCAPE = /\\(?:u\{([^}]*\}?)|[^])/g;

export function checkNumber(tokens: Tokens, { first }: NodeOf<'number'>, oldest: number): void {
  if (oldest >= 700 && !tokens.isInString(first) && BAD_OCTAL.test(tokens.text(first))) {
    throw faultAt(tokens, first, 'A number that starts with 0 is octal, and cannot hold an 8 or a 9.');
  }
}

export function checkString(tokens: Tokens, { first }: NodeOf<'string'>, oldest: number): void {
  if (oldest >= 700 && tokens.source.text[tokens.end(first) - 1] === '"') checkUnicodeEscapes(tokens, first);
}

export function checkInterpolated(tokens: Tokens, node: NodeOf<'interpolated'>, oldest: number): void {
  const texts = node.parts.filter(({ kind }) => kind === 'stringText');
  if (oldest >= 700 && node.form !== 'nowdoc') for (const { first } of texts) checkUnicodeEscapes(tokens, first);
  const indent = node.form === 'heredoc' || node.form === 'nowdoc' ? heredocIndent(tokens, node) : '';
  if (indent === '') return;
  if (indent.includes(' ') && indent.includes('\t'))
    throw faultAt(tokens, node.last, 'The closing label of a heredoc cannot be indented with both tabs and spaces.');
  const { source } = tokens;
  for (let line = tokens.line(node.first) + 1; line < tokens.line(node.last); line++) {
    const start = source.lineStart(line);
    const isCode = tokens.enclosing(tokens.at(start)) !== node.first;
    if (isCode || indent.startsWith(source.lineText(line).slice(0, indent.length))) continue;
    throw new SyntaxFault('Each line of a heredoc must start with the indent of its closing label.', {
      start,
      end: start + 1,
    });
  }
}

function checkUnicodeEscapes(tokens: Tokens, token: TokenIndex): void {
  const text = tokens.text(token);
  if (!text.includes('\\u{')) return;
  for (const [, point] of text.matchAll(UNICODE_ESCAPE)) {
    if (point === undefined || (/^[\da-f]+\}$/i.test(point) && parseInt(point, 16) <= 0x10ffff)) continue;
    throw faultAt(tokens, token, 'This string has a `\\u{...}` that is no Unicode code point.');
  }
}

export function checkArray(tokens: Tokens, { items, first }: NodeOf<'array'>): void {
  const hole = items.indexOf(null);
  if (hole < 0) return;
  const place = hole > 0 ? tokens.next(tokens.next(items[hole - 1]!.last)) : first;
  throw faultAt(tokens, place, 'An array cannot have an empty element.');
}
