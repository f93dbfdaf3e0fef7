import type { TokenIndex, Tokens } from '../../rule-api.js';

/** Without making a string of the token, as nearly all pass. */
export function hasCapital(tokens: Tokens, token: TokenIndex): boolean {
  const { text } = tokens.source;
  for (let at = tokens.start(token), end = tokens.end(token); at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= 65 && code <= 90) return true;
  }
  return false;
}

/** As PHP folds a name: other letters keep their case. */
export const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
