import type { SqlColumn, SqlReader, SqlToken } from '../../rule-api.js';
import { HOLE } from './spelling.js';

/** Whether the words stand in a row among the column's attributes. */
export function hasAttribute({ attributes }: SqlColumn, ...words: string[]): boolean {
  return attributes.some((_, start) => words.every((word, index) => attributes[start + index]?.key === word));
}

/** The name of a column that is on or off. */
export const SWITCH_NAME =
  /^(?:is(?!bn|sn|sue|o(?:_|$|code|date|\d)|p(?:_|$|id|name)|land|rc)_?[a-z]|enable|disabled?$)/i;

/** The names of the columns that a query selects; undefined for one without a name, and none at all with a `*`. */
export function selectedColumns(reader: SqlReader, query: string): (string | undefined)[] {
  const [statement] = reader.readStatements(query, false, (span) => span);
  if (statement?.verb !== 'SELECT') return [];
  const items: SqlToken[][] = [[]];
  for (const token of statement.tokens.slice(1).filter(({ depth, key }) => depth === 0 && key !== 'DISTINCT')) {
    if (token.key === 'FROM') break;
    if (token.key === '*' || token.text.includes(HOLE)) return [];
    if (token.key === ',') items.push([]);
    else items.at(-1)!.push(token);
  }
  return items.map((item) => {
    const isNamed = item.length === 1 || item.at(-2)?.key === 'AS' || (item.length === 3 && item[1].key === '.');
    return isNamed ? /^[`"]?([a-z_]\w*)[`"]?$/i.exec(item.at(-1)!.text)?.[1] : undefined;
  });
}
