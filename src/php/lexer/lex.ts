import type { Source } from '../../text/source.js';
import { isReserved, KEYWORDS_SINCE, LATEST, type Reading } from '../readings.js';
import { CAST_TYPES, KEYWORDS, SYMBOLS, Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';
import { isDigit, nameEnd, Scanner, startsName } from './scanner.js';
import { demoteSoftKeywords } from './soft-keywords.js';
import { scanHeredoc, scanQuoted, scanSingleQuoted } from './strings.js';

const GAP = String.raw`(?:[ \t\r\n]|/\*(?:[^*]|\*(?!/))*\*/|(?://|#)[^\r\n]*[\r\n])`;
const DIGITS = String.raw`\d+(?:_\d+)*`;

const SHEBANG = /#![^\r\n]*(?:\r\n?|\n)?/y;
const FULL_TAG = /<\?php(?![^ \t\r\n])/iy;
const NOT_A_SHORT_TAG = /<\?xml/iy;
const CLOSE_TAG = /\?>(?:\r\n?|\n)?/y;
const LINE_COMMENT_END = /[\r\n]|\?>|$/g;
const ATTRIBUTE_START = /#\[[ \t\r\n]*[A-Za-z_\\\x80-\uffff/#]/y;
const VARIABLE_AS_ATTRIBUTE =
  /#\[\$\w+(?:\([^()\r\n]*\))?\]\s*(?:abstract|class|enum|final|function|interface|private|protected|public|readonly|trait)\s/iy;
const HASH_BRACKET_PROSE = /#\[[^\][(){};$\r\n]+\][^(){};$\r\n]*(?![^\r\n])/y;
const SPACED_NAME_REST = /(?:[ \t]*\\[ \t]*[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)+/y;
const CAST = new RegExp(String.raw`\([ \t]*(?:${[...CAST_TYPES.keys()].join('|')})[ \t]*\)`, 'iy');
const FROM = new RegExp(String.raw`${GAP}+from(?![\w\x80-\uffff])`, 'iy');
const NUMBER = new RegExp(
  String.raw`0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*|` +
    String.raw`(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?${DIGITS})?`,
  'iy',
);
const HALT_CALL = new RegExp(String.raw`${GAP}*\(${GAP}*\)${GAP}*(?:;|${CLOSE_TAG.source})`, 'y');

/** By first character, the longest first. */
const SYMBOLS_BY_START: (readonly [string, Token])[][] = Array.from({ length: 128 }, () => []);
for (const symbol of [...SYMBOLS].sort(([a], [b]) => b.length - a.length)) {
  SYMBOLS_BY_START[symbol[0].charCodeAt(0)].push(symbol);
}

/**
 * Stands in for php-parser's lexer, whose tokens do not add up to the source and which is several times slower.
 * @throws SyntaxFault, LimitFault
 */
export function lex(source: Source, reading: Reading): Tokens {
  const scanner = new Scanner(source, reading);
  scanner.emitIfAny(Token.ByteOrderMark, source.bomLength);
  scanner.emitIfAny(Token.Shebang, scanner.matchEnd(SHEBANG));
  scanMarkup(scanner);
  while (scanner.at < scanner.text.length) scanToken(scanner);
  const tokens = scanner.finish();
  demoteSoftKeywords(tokens);
  return tokens;
}

function scanMarkup(scanner: Scanner): void {
  const { text } = scanner;
  for (let at = text.indexOf('<?', scanner.at); at >= 0; at = text.indexOf('<?', at + 2)) {
    const isEcho = text[at + 2] === '=';
    let end = isEcho ? at + 3 : scanner.matchEnd(FULL_TAG, at);
    if (end < 0 && scanner.reading.shortTags && scanner.matchEnd(NOT_A_SHORT_TAG, at) < 0) end = at + 2;
    if (end < 0) continue;
    scanner.emitIfAny(Token.InlineHtml, at);
    return scanner.emit(isEcho ? Token.EchoTag : Token.OpenTag, end);
  }
  scanner.emitIfAny(Token.InlineHtml, text.length);
}

const isSpace = (code: number): boolean => code === 32 || code === 10 || code === 9 || code === 13;

function scanToken(scanner: Scanner): void {
  const { text, at } = scanner;
  const code = text.charCodeAt(at);
  if (isSpace(code)) {
    let end = at + 1;
    while (end < text.length && isSpace(text.charCodeAt(end))) end++;
    return scanner.emit(Token.Whitespace, end);
  }
  if (startsName(code)) return scanWord(scanner);
  const following = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
  if (isDigit(code) || (code === 46 && isDigit(following))) return scanner.emit(Token.Number, scanner.matchEnd(NUMBER));

  switch (text[at]) {
    case '$':
      if (startsName(following)) return scanner.emit(Token.Variable, nameEnd(text, at + 1));
      break;
    case '(':
      if (following !== 36 && scanner.matchEnd(CAST) > 0) return scanner.emit(Token.Cast, CAST.lastIndex);
      break;
    case "'":
    case '"':
    case '`':
    case '<':
      if (scanString(scanner, at)) return;
      break;
    case '/':
      if (text[at + 1] === '/') return scanLineComment(scanner);
      if (text[at + 1] === '*') return scanBlockComment(scanner);
      break;
    case '#':
      return opensAttribute(scanner) ? scanner.emit(Token.OpenAttribute, at + 2) : scanLineComment(scanner);
    case '?':
      if (text[at + 1] !== '>') break;
      scanner.emit(Token.CloseTag, scanner.matchEnd(CLOSE_TAG));
      return scanMarkup(scanner);
    case '\\':
      if (startsName(following) || (scanner.reading.version < 800 && scanner.matchEnd(SPACED_NAME_REST) > 0))
        return scanWord(scanner);
  }
  scanSymbol(scanner, code);
}

function scanSymbol(scanner: Scanner, code: number): void {
  const { text, at } = scanner;
  for (const symbol of SYMBOLS_BY_START[code]) {
    const { length } = symbol[0];
    if (length === 1 || text.startsWith(symbol[0], at)) return scanner.emit(symbol[1], at + length);
  }
  scanner.fail(`Unexpected control character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`);
}

/** `markAt` lies past the `b` of a binary string. */
function scanString(scanner: Scanner, markAt: number): boolean {
  const mark = scanner.text[markAt];
  if (mark === '<') return scanHeredoc(scanner, markAt, scanToClosingBrace);
  if (mark === "'") scanSingleQuoted(scanner, markAt);
  else if (mark === '"' || (mark === '`' && markAt === scanner.at)) scanQuoted(scanner, markAt, scanToClosingBrace);
  else return false;
  return true;
}

function scanToClosingBrace(scanner: Scanner): void {
  const start = scanner.at - 1;
  for (let depth = 1; depth > 0; scanToken(scanner)) {
    if (scanner.at >= scanner.text.length) scanner.fail('This interpolation is never closed.', start);
    if (scanner.text[scanner.at] === '{') depth++;
    else if (scanner.text[scanner.at] === '}') depth--;
  }
}

function scanWord(scanner: Scanner): void {
  const { text, at } = scanner;
  let end = nameEnd(text, at);
  if (end === at + 1 && (text[at] === 'b' || text[at] === 'B') && scanString(scanner, end)) return;
  const wordEnd = end;
  const { version } = scanner.reading;
  if (version < 800 && !KEYWORDS.has(text.slice(at, end).toLowerCase()))
    end = Math.max(end, scanner.matchEnd(SPACED_NAME_REST, end));
  const mayGoOn = version >= 800 || !isReserved(text.slice(at, end));
  while (mayGoOn && text[end] === '\\' && startsName(text.charCodeAt(end + 1))) end = nameEnd(text, end + 1);
  if (end > wordEnd) return scanner.emit(Token.QualifiedName, end);

  let kind = KEYWORDS.get(text.slice(at, end).toLowerCase()) ?? Token.Identifier;
  if (version !== LATEST && version < (KEYWORDS_SINCE.get(kind) ?? 0)) kind = Token.Identifier;
  if (kind === Token.Yield && scanner.matchEnd(FROM, end) > 0) return scanner.emit(Token.YieldFrom, FROM.lastIndex);
  scanner.emit(kind, end);
  if (kind === Token.HaltCompiler && !/(?:->|::)\s*$/.test(text.slice(Math.max(0, at - 16), at))) scanHalt(scanner);
}

/** What follows `__halt_compiler();` is data. */
function scanHalt(scanner: Scanner): void {
  const end = scanner.matchEnd(HALT_CALL);
  if (end < 0) return;
  while (scanner.at < end) {
    if (scanner.text[scanner.at] === '?') scanner.emit(Token.CloseTag, end);
    else scanToken(scanner);
  }
  scanner.emitIfAny(Token.HaltData, scanner.text.length);
}

function opensAttribute(scanner: Scanner): boolean {
  // Before PHP 8 this is a comment, but right before a declaration it is hardly meant as one.
  if (scanner.reading.oldest >= 800 && scanner.matchEnd(VARIABLE_AS_ATTRIBUTE) > 0) return true;
  if (scanner.reading.version < 800 && scanner.matchEnd(HASH_BRACKET_PROSE) > 0) return false;
  return scanner.matchEnd(ATTRIBUTE_START) > 0;
}

function scanLineComment(scanner: Scanner): void {
  LINE_COMMENT_END.lastIndex = scanner.at;
  scanner.emit(Token.LineComment, LINE_COMMENT_END.exec(scanner.text)!.index);
}

function scanBlockComment(scanner: Scanner): void {
  const { text, at } = scanner;
  const end = text.indexOf('*/', at + 2);
  if (end < 0) scanner.fail('This comment is never closed.');
  const isDoc = text[at + 2] === '*' && isSpace(text.charCodeAt(at + 3));
  scanner.emit(isDoc ? Token.DocComment : Token.BlockComment, end + 2);
}
