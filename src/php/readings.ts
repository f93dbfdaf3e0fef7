import { KEYWORDS, Token } from './token-kinds.js';

/** The same bytes are different programs under different settings and versions of PHP. */
export interface Reading {
  /** `<?` opens PHP, unless `xml` follows. */
  readonly shortTags: boolean;
  /** The version to follow where versions read a text differently. Newer syntax is accepted in every reading. */
  readonly version: number;
  /** The project's oldest PHP. It decides on likely typos that only an older PHP accepts, such as the number `089`. */
  readonly oldest: number;
}

/** The last version of PHP whose syntax is known. */
export const LATEST = 805;

/** Older code may use these keywords as names, and nothing around them tells. */
export const KEYWORDS_SINCE: ReadonlyMap<Token, number> = new Map([
  [Token.Callable, 504],
  [Token.Insteadof, 504],
  [Token.Trait, 504],
  [Token.Finally, 505],
  [Token.Yield, 505],
]);

/** Words that became keywords after PHP 5, so older code may use them as names. */
const NEWER_KEYWORDS = ['enum', 'fn', 'match', 'readonly', '__property__'];

/** These are keywords from PHP 5.3, 5.4 or 5.5 on, and names before. */
const KEYWORDS_OF_PHP_5 = ['goto', 'namespace', 'trait', 'insteadof', 'callable', 'yield', 'finally'];

/** Whether every PHP 5 refuses the word as a name. */
export function isReserved(word: string): boolean {
  const lower = word.toLowerCase();
  return KEYWORDS.has(lower) && !NEWER_KEYWORDS.includes(lower) && !KEYWORDS_OF_PHP_5.includes(lower);
}

/** Each older version, with a sign that it may read the text differently than the next one. */
const OLDER: readonly [version: number, sign: RegExp][] = [
  // `#[word] and prose` is a comment, a name may have spaces around its backslashes, and `extends\A` needs none.
  [704, /#\[|\\/],
  // Only a label that is alone on its line, with no indent, ends a heredoc.
  [702, /<<</],
  [504, /\b(?:yield|finally)\b/i],
  [503, /\b(?:trait|callable|insteadof)\b/i],
];

/** The readings to try, the most likely first. */
export function* readingsOf(text: string, oldest: number): Generator<Reading> {
  yield { shortTags: true, version: LATEST, oldest };
  const hasShortTag = /<\?(?!php\s|=|xml)/i.test(text);
  if (hasShortTag) yield { shortTags: false, version: LATEST, oldest };
  for (const [version, sign] of OLDER) {
    if (!sign.test(text)) continue;
    yield { shortTags: true, version, oldest };
    if (hasShortTag) yield { shortTags: false, version, oldest };
  }
}
