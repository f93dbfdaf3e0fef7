import { type PhpFile, Token } from '../rule-api.js';
import { islandsOf } from './islands.js';

/** The file has PHP, and neither markup nor data after `__halt_compiler()`. */
export function isPhpOnly(php: PhpFile): boolean {
  const { islands, hasMarkup } = islandsOf(php);
  if (hasMarkup || islands.length === 0 || php.tokens.kind(islands[0].open) !== Token.OpenTag) return false;
  return php.program.statements.at(-1)?.kind !== 'halt';
}
