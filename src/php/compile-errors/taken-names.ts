import { faultAt } from '../grammar/reader.js';
import { type Import, importsOf, keyOf } from '../names.js';
import type { ImportKind, NodeOf, Statement } from '../nodes.js';
import type { Tokens } from '../tokens.js';

function declaredBy(statement: Statement): [ImportKind, NodeOf<'identifier'>][] {
  if (statement.kind === 'class' || statement.kind === 'function') return [[statement.kind, statement.name!]];
  return statement.kind === 'constStatement' ? statement.constants.map(({ name }) => ['const', name]) : [];
}

/** Finds a name that is taken twice in one namespace. `prefix` is empty or ends in a backslash. */
export function checkNames(tokens: Tokens, statements: readonly Statement[], prefix: string, oldest: number): void {
  const imported = new Map<string, Import>();
  const declared = new Set<string>();
  const isOwn = ({ fullName, alias }: Import): boolean =>
    fullName.replace(/\s/g, '').toLowerCase() === (prefix + alias).replace(/\s/g, '').toLowerCase();
  const clash = (name: string): string => `The name \`${name}\` is both imported and declared here.`;

  for (const statement of statements) {
    for (const [kind, { name, first }] of declaredBy(statement)) {
      const key = keyOf(kind, name);
      if (kind === 'function' && declared.has(key))
        throw faultAt(tokens, first, `The function \`${name}\` is declared twice.`);
      if (imported.has(key) && !isOwn(imported.get(key)!)) throw faultAt(tokens, first, clash(name));
      declared.add(key);
    }
    if (statement.kind !== 'import') continue;
    for (const each of importsOf(statement)) {
      const key = keyOf(each.kind, each.alias);
      if (imported.has(key)) throw faultAt(tokens, each.item.last, `The name \`${each.alias}\` is imported twice.`);
      // Before PHP 7.1, this depended on whether the parent of the class was loaded.
      if (oldest >= 701 && declared.has(key) && !isOwn(each)) throw faultAt(tokens, each.item.last, clash(each.alias));
      imported.set(key, each);
    }
  }
}
