import { type Names, type NameUse, symbolKind } from '../../names.js';
import { type Equivalence, forKinds } from '../equivalence.js';

/** Words that are no keywords to the lexer, but whose letter case PHP ignores. */
export const letterCase: Equivalence = {
  nodes: {
    literal: ({ kind, value }) => [kind, value],
    magicConstant: (node, _, { php }) => [node.kind, php.text(node).toLowerCase()],
    identifier({ kind, name, parent }, parts) {
      const isClassName = parent!.kind === 'staticFetch' && name.toLowerCase() === 'class';
      const isDirective = parent!.kind === 'constant' && parent!.parent!.kind === 'declare';
      return isClassName || isDirective || parent!.kind === 'hook' ? [kind, name.toLowerCase()] : parts;
    },
  },
};

/** The letter case of a class name counts, since autoloaders make a path of it. */
function symbolOf(node: NameUse, names: Names): string {
  const kind = symbolKind(node);
  if (!kind) return node.parent!.kind === 'namespace' ? node.name : node.name.toLowerCase();
  const fullName = kind === 'function' ? names.resolve(node).toLowerCase() : names.resolve(node);
  const isInNamespace = names.scopeAt(node.first).namespace !== '';
  const fallsBack = isInNamespace && kind !== 'class' && !node.name.includes('\\') && !names.importFor(node);
  return `${fallsBack ? '?' : '\\'}${fullName}`;
}

/** A name is the symbol that it resolves to, so imports count only through the names that use them. */
export const resolvedNames: Equivalence = {
  nodes: {
    ...forKinds(['name', 'namedType', 'constantFetch'], (node, _, { php }) => [node.kind, symbolOf(node, php.names)]),
    import: () => [],
  },
};
