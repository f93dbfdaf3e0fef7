import { faultAt } from '../grammar/reader.js';
import type { NodeOf } from '../nodes.js';
import { Token } from '../token-kinds.js';
import type { Tokens } from '../tokens.js';

export function checkImport(tokens: Tokens, { prefix, items }: NodeOf<'import'>): void {
  if (prefix) {
    if (tokens.kind(prefix.last) !== Token.Backslash || tokens.kind(tokens.next(prefix.last)) !== Token.OpenBrace)
      throw faultAt(tokens, tokens.next(prefix.last), 'A group of imports needs a `\\` right before its `{`.');
  } else if (tokens.kind(tokens.next(items.at(-1)!.last)) === Token.Comma) {
    throw faultAt(tokens, tokens.next(items.at(-1)!.last), 'Only a group of imports may end in a comma.');
  }
  for (const { name } of items) {
    if (prefix && name.name[0] === '\\')
      throw faultAt(tokens, name.first, 'A name in a group of imports cannot start with `\\`.');
  }
  for (const name of prefix ? [prefix, ...items.map((item) => item.name)] : items.map((item) => item.name)) {
    if (/^(?:namespace\\|static$)/i.test(name.name)) throw faultAt(tokens, name.first, 'This name cannot be imported.');
  }
}

/** The grammar takes a `\` after any name that a brace follows. */
export function checkName(tokens: Tokens, { first, last, parent }: NodeOf<'name'>): void {
  if (first !== last && parent!.kind !== 'import') throw faultAt(tokens, last, 'A name cannot end in `\\`.');
}
