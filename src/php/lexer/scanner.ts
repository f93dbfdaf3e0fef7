import { SyntaxFault } from '../../text/language.js';
import type { Source } from '../../text/source.js';
import type { Reading } from '../readings.js';
import { Token } from '../token-kinds.js';
import { Tokens } from '../tokens.js';

/** A place in the text, and the tokens found up to it. */
export class Scanner {
  readonly text: string;
  at = 0;
  count = 0;
  private kinds: Uint8Array;
  private starts: Int32Array;

  constructor(
    private readonly source: Source,
    readonly reading: Reading,
  ) {
    this.text = source.text;
    const capacity = (this.text.length >> 2) + 16;
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
  }

  /** Makes a token of the text up to `end`. */
  emit(kind: Token, end: number): void {
    if (this.count + 1 === this.kinds.length) this.grow();
    this.kinds[this.count] = kind;
    this.starts[this.count++] = this.at;
    this.at = end;
  }

  emitIfAny(kind: Token, end: number): void {
    if (end > this.at) this.emit(kind, end);
  }

  /** Where a sticky pattern ends if it matches at `from`, else -1. */
  matchEnd(pattern: RegExp, from: number = this.at): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  fail(message: string, start: number = this.at): never {
    throw new SyntaxFault(message, { start, end: start + 1 });
  }

  finish(): Tokens {
    this.emit(Token.EndOfFile, this.at);
    this.starts[this.count] = this.at;
    return new Tokens(this.source, this.count, this.kinds, this.starts);
  }

  private grow(): void {
    const { kinds, starts } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.starts = new Int32Array(kinds.length * 2);
    this.kinds.set(kinds);
    this.starts.set(starts);
  }
}

export const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** PHP takes every byte above ASCII for a letter. */
export const startsName = (code: number): boolean =>
  (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;

export function nameEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && (startsName(text.charCodeAt(end)) || isDigit(text.charCodeAt(end)))) end++;
  return end;
}
