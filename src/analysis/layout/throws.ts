import { countAtMost, isCloser, type PhpFile, shared, Token, type TokenIndex, type Tokens } from '../../rule-api.js';

const ENDS: ReadonlySet<Token> = new Set([
  Token.Semicolon,
  Token.Comma,
  Token.OpenBrace,
  Token.CloseTag,
  Token.EndOfFile,
]);

/** The last token of what is thrown. The body of a `match` or class is no part of it, unless it is in an argument. */
export function endOfThrow(tokens: Tokens, keyword: TokenIndex): TokenIndex {
  let last = keyword;
  for (
    let next = tokens.next(last);
    !ENDS.has(tokens.kind(next)) && !isCloser(tokens.kind(next));
    next = tokens.next(last)
  )
    last = Math.max(next, tokens.partner(next));
  return last;
}

/** The first and last tokens of the outermost throws, in order. */
const throwsOf = shared(({ tokens, all }: PhpFile) => {
  const firsts: TokenIndex[] = [];
  const lasts: TokenIndex[] = [];
  for (const { kind, first } of all.nodes) {
    if (kind !== 'throw' || first < (lasts.at(-1) ?? 0)) continue;
    firsts.push(first);
    lasts.push(endOfThrow(tokens, first));
  }
  return { firsts, lasts };
});

/** After the keyword, up to the end of what is thrown. */
export function isInThrow(php: PhpFile, token: TokenIndex): boolean {
  const { firsts, lasts } = throwsOf(php);
  const count = countAtMost(firsts, token - 1);
  return count > 0 && token <= lasts[count - 1];
}
