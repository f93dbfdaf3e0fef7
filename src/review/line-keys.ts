import type { Finding } from '../lint/finding.js';
import type { Source } from '../text/source.js';
import { add, type Tally } from './tally.js';

const LONGEST_KEY = 200;

export function shortHash(...parts: readonly (string | number)[]): string {
  // Loaded late: a check without a baseline needs no hash, and starts sooner without.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return createHash('sha256').update(parts.join('\0')).digest('hex').slice(0, 16);
}

/** Code without its layout and letter case, which fixes and re-indenting change. Stored baselines depend on this. */
export function keyOf(code: string): string {
  const key = code.replace(/\s+/g, '').toLowerCase();
  return key.length > LONGEST_KEY ? key.slice(0, LONGEST_KEY) + shortHash(key) : key;
}

/** A blank line or a lone bracket looks the same everywhere, so its key does not tell where it came from. */
export function isDistinctive(key: string): boolean {
  return /[\p{L}\p{N}]/u.test(key);
}

/** The keys of a source's lines, each worked out once. */
export class LineKeys {
  private readonly keys = new Map<number, string>();
  private readonly wordings: Tally = new Map();
  private readonly occurrences: number[] = [];
  private readonly nearest = { [-1]: new Map<number, string>(), [1]: new Map<number, string>() };

  constructor(private readonly source: Source) {}

  at(line: number): string {
    let key = this.keys.get(line);
    if (key === undefined) this.keys.set(line, (key = keyOf(this.source.lineText(line))));
    return key;
  }

  of(finding: Finding): string {
    return finding.aboutFile ? '' : this.at(finding.line);
  }

  /**
   * What a line says, and which of the file's lines that say so it is. Fixing one must not renumber the others, so
   * clean lines count too, and braces, which fixes move, do not.
   */
  placeOf(line: number): { readonly wording: string; readonly occurrence: number } {
    const wordingOf = (at: number): string =>
      (isDistinctive(this.at(at)) ? this.at(at) : `${this.beside(at, -1)} ${this.at(at)}`).replace(/[{}]/g, '');
    while (this.occurrences.length < line)
      this.occurrences.push(add(this.wordings, wordingOf(this.occurrences.length + 1)));
    return { wording: wordingOf(line), occurrence: this.occurrences[line - 1] };
  }

  /** The nearest distinctive key above (-1) or below (1) a line; empty if there is none. */
  beside(line: number, step: -1 | 1): string {
    const known = this.nearest[step];
    const passed: number[] = [];
    let found = known.get(line);
    for (let at = line; found === undefined; at += step) {
      passed.push(at);
      const next = at + step;
      if (next < 1 || next > this.source.lineCount) found = '';
      else found = isDistinctive(this.at(next)) ? this.at(next) : known.get(next);
    }
    for (const at of passed) known.set(at, found);
    return found;
  }
}
