import type { Node, PhpFile, Type } from '../../rule-api.js';
import { classNamesIn, type DocType, parseDocType } from './doc-types.js';

/** The members of a type of plain names. Undefined for any other, such as one with generics. */
function namesOf(type: DocType): string[] | undefined {
  if (type.kind === 'name') return [type.name];
  const names = type.parts.flatMap((part) => (part.kind === 'name' ? part.name : []));
  if (names.length < type.parts.length) return undefined;
  if (type.kind === 'nullable') return [...names, 'null'];
  return type.kind === 'union' || type.kind === 'intersection' ? names : undefined;
}

function enclosingClassName(node: Node | null): string | undefined {
  while (node && node.kind !== 'class') node = node.parent;
  return node?.name?.name;
}

function fullName({ names }: PhpFile, written: string, owner: Node): string {
  const name = /^self$/i.test(written) ? (enclosingClassName(owner) ?? written) : written;
  if (name.startsWith('\\')) return name.slice(1).toLowerCase();
  const lower = name.toLowerCase();
  if (classNamesIn({ kind: 'name', name, start: 0, end: 0 }).length === 0) return lower;
  const { namespace, imports } = names.scopeAt(owner.first);
  const imported = imports.find(({ kind, alias }) => kind === 'class' && alias.toLowerCase() === lower);
  return (imported?.fullName ?? (namespace ? `${namespace}\\${name}` : name)).toLowerCase();
}

/** Whether the type in a docblock names the same types as the declaration. It may leave out a declared `null`. */
export function repeatsDeclaredType(
  php: PhpFile,
  documented: DocType,
  declared: Type,
  defaultsToNull: boolean,
  owner: Node,
): boolean {
  const given = namesOf(documented);
  const native = given && parseDocType(php.text(declared));
  const actual = native && namesOf(native);
  if (!given || !actual) return false;
  const keyOf = (names: readonly string[]): string =>
    names
      .map((name) => fullName(php, name, owner))
      .sort()
      .join('|');
  const addsNull = defaultsToNull && !actual.some((name) => /^null$/i.test(name));
  const wanted = keyOf(addsNull ? [...actual, 'null'] : actual);
  return wanted !== 'null' && (keyOf(given) === wanted || keyOf([...given, 'null']) === wanted);
}
