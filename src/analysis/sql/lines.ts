import type { Source, SqlToken } from '../../rule-api.js';

/** Groups tokens by the line of the file on which they start. */
export function byLine(source: Source, tokens: Iterable<SqlToken>): Iterable<SqlToken[]> {
  const lines = new Map<number, SqlToken[]>();
  for (const token of tokens) {
    const line = source.lineAt(token.start);
    if (lines.has(line)) lines.get(line)!.push(token);
    else lines.set(line, [token]);
  }
  return lines.values();
}
