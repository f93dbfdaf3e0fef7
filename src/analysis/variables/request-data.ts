import { ancestor, type Node, type PhpFile, stringValue, withoutParentheses } from '../../rule-api.js';

const REQUEST_ARRAYS: ReadonlySet<string | null> = new Set(['_GET', '_POST', '_REQUEST', '_COOKIE', '_FILES']);

export const isRequestArray = (node: Node): boolean => node.kind === 'variable' && REQUEST_ARRAYS.has(node.name);

/** The function around a node; undefined at file level. A closure counts as part of the code around it. */
export const routineOf = (node: Node): Node | undefined => ancestor(node, 'function', 'method');

export function keyText(php: PhpFile, key: Node): string {
  return stringValue(php.tokens, key) ?? php.text(key);
}

/** Tells a value from others within one function, whatever quotes its keys have. */
export function identityOf(php: PhpFile, value: Node): string {
  const keys: string[] = [];
  let node = withoutParentheses(value);
  for (; node.kind === 'offset' && node.index; node = node.target) keys.unshift(keyText(php, node.index));
  return [routineOf(value)?.first, php.text(node), ...keys].join('\0');
}
