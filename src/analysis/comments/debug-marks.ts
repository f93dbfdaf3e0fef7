import { type PhpFile, shared, Token, type TokenIndex } from '../../rule-api.js';

export interface DebugMark {
  readonly token: TokenIndex;
  readonly isExplained: boolean;
}

/** The `//debug` comments of a file, by line. */
export const debugMarksOf = shared(({ tokens, source }: PhpFile) => {
  const marks = new Map<number, DebugMark>();
  for (const { index } of source.text.matchAll(/\/\/[ \t]*debug\b/gi)) {
    const token = tokens.at(index);
    if (tokens.kind(token) !== Token.LineComment || tokens.start(token) !== index) continue;
    marks.set(tokens.line(token), { token, isExplained: /debug.*[\w\u0080-\uffff]/i.test(tokens.text(token)) });
  }
  return marks;
});
