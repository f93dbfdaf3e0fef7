import { Token } from '../token-kinds.js';
import { nameEnd, type Scanner, startsName } from './scanner.js';

/** Reads the code of an interpolation, up to and with its closing brace. */
export type CodeReader = (scanner: Scanner) => void;

const BACKSLASH = 92;
const DOLLAR = 36;
const OPEN_BRACE = 123;

const HEREDOC_START = /<<<[ \t]*(["']?)([A-Za-z_\x80-\uffff][\w\x80-\uffff]*)\1(?:\r\n?|\n)/y;
const INDENT = /[ \t]*/y;
const SIMPLE_OFFSET =
  /\[(?:-?(?:\d+(?:_\d+)*|0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+(?:_[0-7]+)*)|\$?[a-z_\x80-\uffff][\w\x80-\uffff]*)\]/iy;
const AFTER_OLD_LABEL = /;?[\r\n]/y;
const SIMPLE_ARROW = /\??->(?=[A-Za-z_\x80-\uffff])/y;

export function scanSingleQuoted(scanner: Scanner, quoteAt: number): void {
  const { text } = scanner;
  for (let at = quoteAt + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === BACKSLASH) at++;
    else if (code === 39) return scanner.emit(Token.String, at + 1);
  }
  scanner.fail('This string is never closed.');
}

/** Double quotes or backticks. */
export function scanQuoted(scanner: Scanner, quoteAt: number, readCode: CodeReader): void {
  const { text, at: start } = scanner;
  const quote = text.charCodeAt(quoteAt);
  const kind = quote === 34 ? Token.Quote : Token.Backtick;
  const textEnd = (from: number): number => {
    for (let at = from; at < text.length; at++) {
      if (text.charCodeAt(at) === BACKSLASH) at++;
      else if (text.charCodeAt(at) === quote || startsInterpolation(text, at)) return at;
    }
    return scanner.fail('This string is never closed.', start);
  };

  let end = textEnd(quoteAt + 1);
  if (kind === Token.Quote && text.charCodeAt(end) === quote) return scanner.emit(Token.String, end + 1);
  scanner.emit(kind, quoteAt + 1);
  for (; ; end = textEnd(scanner.at)) {
    scanner.emitIfAny(Token.StringText, end);
    if (text.charCodeAt(end) === quote) return scanner.emit(kind, end + 1);
    scanInterpolation(scanner, readCode);
  }
}

/** Returns false where `<<<` opens no heredoc. */
export function scanHeredoc(scanner: Scanner, markAt: number, readCode: CodeReader): boolean {
  const { text, at: start } = scanner;
  HEREDOC_START.lastIndex = markAt;
  const opener = HEREDOC_START.exec(text);
  if (!opener) return false;
  const [, quote, label] = opener;
  scanner.emit(Token.HeredocStart, HEREDOC_START.lastIndex);

  for (let at = scanner.at; at < text.length;) {
    const labelAt = isLineBreak(text, at - 1) ? scanner.matchEnd(INDENT, at) : -1;
    if (labelAt >= 0 && text.startsWith(label, labelAt) && closes(scanner, at, labelAt, labelAt + label.length)) {
      scanner.emitIfAny(Token.StringText, at);
      scanner.emit(Token.HeredocEnd, labelAt + label.length);
      return true;
    }
    if (quote !== "'" && startsInterpolation(text, at)) {
      scanner.emitIfAny(Token.StringText, at);
      scanInterpolation(scanner, readCode);
      at = scanner.at;
    } else {
      at += text.charCodeAt(at) === BACKSLASH && !isLineBreak(text, at + 1) ? 2 : 1;
    }
  }
  return scanner.fail(`This heredoc is never closed by \`${label}\`.`, start);
}

function closes(scanner: Scanner, lineStart: number, labelStart: number, labelEnd: number): boolean {
  if (scanner.reading.version >= 703) return nameEnd(scanner.text, labelStart) === labelEnd;
  return labelStart === lineStart && scanner.matchEnd(AFTER_OLD_LABEL, labelEnd) > 0;
}

function isLineBreak(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 10 || code === 13;
}

function startsInterpolation(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  if (code === OPEN_BRACE) return text.charCodeAt(at + 1) === DOLLAR;
  return code === DOLLAR && (startsName(text.charCodeAt(at + 1)) || text.charCodeAt(at + 1) === OPEN_BRACE);
}

function scanInterpolation(scanner: Scanner, readCode: CodeReader): void {
  const { text, at } = scanner;
  if (text[at] === '{') {
    scanner.emit(Token.OpenBrace, at + 1);
    readCode(scanner);
  } else if (text[at + 1] === '{') {
    scanner.emit(Token.DollarBrace, at + 2);
    const end = startsName(text.charCodeAt(scanner.at)) ? nameEnd(text, scanner.at) : -1;
    // In `${name}` and `${name[1]}` the name is a variable's, without its dollar.
    if (text[end] === '}' || text[end] === '[') scanner.emit(Token.Variable, end);
    readCode(scanner);
  } else {
    scanner.emit(Token.Variable, nameEnd(text, at + 1));
    scanSimpleAccess(scanner);
  }
}

/** The one offset or property that may follow a variable without braces. */
function scanSimpleAccess(scanner: Scanner): void {
  const { text, at } = scanner;
  if (text[at] === '[') {
    const end = scanner.matchEnd(SIMPLE_OFFSET);
    if (end < 0) scanner.fail('In a string, this offset needs braces around the whole variable: `{$name[...]}`.');
    scanner.emit(Token.OpenBracket, at + 1);
    if (text[scanner.at] === '-') scanner.emit(Token.Minus, scanner.at + 1);
    const isWord = startsName(text.charCodeAt(scanner.at));
    scanner.emit(isWord ? Token.Identifier : text[scanner.at] === '$' ? Token.Variable : Token.Number, end - 1);
    scanner.emit(Token.CloseBracket, end);
    return;
  }
  const arrowEnd = scanner.matchEnd(SIMPLE_ARROW);
  if (arrowEnd < 0) return;
  scanner.emit(text[at] === '?' ? Token.NullsafeArrow : Token.Arrow, arrowEnd);
  scanner.emit(Token.Identifier, nameEnd(text, arrowEnd));
}
