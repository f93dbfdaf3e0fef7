import type { SqlColumn } from '../../rule-api.js';

/** Whether the words stand in a row among the column's attributes. */
export function hasAttribute({ attributes }: SqlColumn, ...words: string[]): boolean {
  return attributes.some((_, start) => words.every((word, index) => attributes[start + index]?.key === word));
}

/** The name of a column that is on or off. */
export const SWITCH_NAME =
  /^(?:is(?!bn|sn|sue|o(?:_|$|code|date|\d)|p(?:_|$|id|name)|land|rc)_?[a-z]|enable|disabled?$)/i;
