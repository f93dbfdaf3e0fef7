import { faultAt } from '../grammar/reader.js';
import type { NodeOf, Statement } from '../nodes.js';
import type { Tokens } from '../tokens.js';
import { checkNames } from './taken-names.js';

const OUTSIDE_NAMESPACES = ['namespace', 'declare', 'halt', 'emptyStatement'];

export function checkDeclare(tokens: Tokens, node: NodeOf<'declare'>): void {
  const isStrict = node.directives.some(({ name }) => name.name.toLowerCase() === 'strict_types');
  if (isStrict && !isPrecededByDeclaresOnly(node)) {
    throw faultAt(tokens, node.first, '`strict_types` must be declared in the very first statement.');
  }
}

function isPrecededByDeclaresOnly(node: Statement): boolean {
  if (node.parent?.kind !== 'program') return false;
  const { statements } = node.parent;
  return statements
    .slice(0, statements.indexOf(node))
    .every(({ kind }) => kind === 'declare' || kind === 'emptyStatement');
}

export function checkProgram(tokens: Tokens, { statements }: NodeOf<'program'>, oldest: number): void {
  const namespaces = statements.filter((statement) => statement.kind === 'namespace');
  if (namespaces.length === 0) return checkNames(tokens, statements, '', oldest);
  if (!isPrecededByDeclaresOnly(namespaces[0])) {
    throw faultAt(tokens, namespaces[0].first, 'Only `declare` may come before the namespace, and no output.');
  }
  const odd = namespaces.find(({ braced }) => braced !== namespaces[0].braced);
  if (odd) throw faultAt(tokens, odd.first, 'Namespaces with and without braces cannot share a file.');
  const outside = statements.find(({ kind }) => !OUTSIDE_NAMESPACES.includes(kind));
  if (outside) throw faultAt(tokens, outside.first, 'No code may stand outside the braces of a namespace.');
}

export function checkNamespace(
  tokens: Tokens,
  { name, statements, parent, first }: NodeOf<'namespace'>,
  oldest: number,
): void {
  if (name && /^(?:namespace)?\\/i.test(name.name))
    throw faultAt(tokens, name.first, 'The name of a namespace cannot start with `\\` or `namespace\\`.');
  if (parent!.kind !== 'program') throw faultAt(tokens, first, 'A namespace cannot stand inside another.');
  checkNames(tokens, statements, name ? `${name.name}\\` : '', oldest);
}
