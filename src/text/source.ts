import { isUtf8 } from 'node:buffer';
import { makeRoomForAnalyses } from './shared.js';

/** `latin1` stands for any bytes that are not UTF-8: it maps each byte to one character, so all survive a fix. */
export type Encoding = 'utf-8' | 'latin1' | 'utf-16';

/** Offsets into a source's text; the end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The text of a file and its lines. Lines count from 1 and end in LF, CRLF or a lone CR. */
export class Source {
  readonly lineStarts: readonly number[];
  private surrogatePairs: number[] | undefined;

  constructor(
    readonly text: string,
    readonly encoding: Encoding = 'utf-8',
  ) {
    this.lineStarts = findLineStarts(text);
    makeRoomForAnalyses(this);
  }

  /** A byte order mark stays in the text, as U+FEFF. */
  static decode(bytes: Uint8Array): Source {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    if (isUtf16(buffer)) return new Source(buffer.toString('latin1'), 'utf-16');
    return isUtf8(buffer) ? new Source(buffer.toString('utf8')) : new Source(buffer.toString('latin1'), 'latin1');
  }

  encode(): Buffer {
    return Buffer.from(this.text, this.encoding === 'utf-8' ? 'utf8' : 'latin1');
  }

  withText(text: string): Source {
    return new Source(text, this.encoding);
  }

  /** Counts the empty line after a final line break. */
  get lineCount(): number {
    return this.lineStarts.length;
  }

  /** The first line break of the file, for fixes that add lines. */
  get eol(): string {
    return this.lineCount === 1 ? '\n' : this.text.slice(this.lineEnd(1), this.lineStarts[1]);
  }

  /** How many characters at the start are a UTF-8 byte order mark. */
  get bomLength(): number {
    if (this.encoding === 'utf-8') return this.text.startsWith('\uFEFF') ? 1 : 0;
    return this.text.startsWith('\xEF\xBB\xBF') ? 3 : 0;
  }

  lineAt(offset: number): number {
    return countAtMost(this.lineStarts, offset);
  }

  /** Counts characters from 1. */
  columnAt(offset: number, line: number = this.lineAt(offset)): number {
    const start = this.lineStart(line);
    this.surrogatePairs ??= Array.from(this.text.matchAll(/[\uD800-\uDBFF]/g), (match) => match.index);
    const pairs = this.surrogatePairs;
    return offset - start + 1 - (countAtMost(pairs, offset - 1) - countAtMost(pairs, start - 1));
  }

  lineStart(line: number): number {
    return this.lineStarts[line - 1];
  }

  /** The offset of the line's break, or the end of the text. */
  lineEnd(line: number): number {
    if (line >= this.lineStarts.length) return this.text.length;
    const last = this.lineStarts[line] - 1;
    return this.text.charCodeAt(last) === 10 && this.text.charCodeAt(last - 1) === 13 ? last - 1 : last;
  }

  lineText(line: number): string {
    return this.text.slice(this.lineStart(line), this.lineEnd(line));
  }

  /** The offset after the spaces and tabs that open a line. */
  indentEnd(line: number): number {
    const { text } = this;
    let offset = this.lineStart(line);
    for (let code; offset < text.length && ((code = text.charCodeAt(offset)) === 32 || code === 9);) offset++;
    return offset;
  }

  indentOf(line: number): string {
    return this.text.slice(this.lineStart(line), this.indentEnd(line));
  }

  isBlank(line: number): boolean {
    return this.indentEnd(line) === this.lineEnd(line);
  }
}

/** How many of the ascending numbers are at most `limit`. */
export function countAtMost(ascending: ArrayLike<number>, limit: number, length: number = ascending.length): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes('\r')) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** By its byte order mark or, without one, by the zero byte beside each of its first ASCII characters. */
function isUtf16(bytes: Buffer): boolean {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff)) return true;
  const alternates = (zero: number): boolean =>
    [0, 2, 4, 6].every((at) => bytes[at + zero] === 0 && bytes[at + 1 - zero] > 0);
  return bytes.length >= 8 && (alternates(0) || alternates(1));
}
