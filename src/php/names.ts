import { countAtMost } from '../text/source.js';
import type { ImportKind, Node, NodeOf, Statement } from './nodes.js';
import type { TokenIndex } from './tokens.js';

export interface Import {
  readonly kind: ImportKind;
  /** Without a leading backslash. */
  readonly fullName: string;
  /** What the code calls it. */
  readonly alias: string;
  readonly item: NodeOf<'importItem'>;
}

/** One namespace of a file, or the whole of a file without any. */
export interface NameScope {
  /** Empty for the global namespace. */
  readonly namespace: string;
  readonly statements: readonly Statement[];
  readonly imports: readonly Import[];
}

export type NameUse = NodeOf<'name' | 'namedType' | 'constantFetch'>;

// prettier-ignore
export const BUILT_IN_TYPES: ReadonlySet<string> = new Set([
  'array', 'bool', 'callable', 'false', 'float', 'int', 'iterable', 'mixed', 'never', 'null', 'object', 'parent',
  'self', 'static', 'string', 'true', 'void',
]);

const withoutRoot = (name: string): string => (name[0] === '\\' ? name.slice(1) : name);
/** Equal for two names that PHP takes for the same. */
export const keyOf = (kind: ImportKind, alias: string): string =>
  `${kind} ${kind === 'const' ? alias : alias.toLowerCase()}`;

export function importsOf(statement: NodeOf<'import'>): Import[] {
  return statement.items.map((item) => {
    const fullName = withoutRoot(statement.prefix ? `${statement.prefix.name}\\${item.name.name}` : item.name.name);
    const alias = item.alias?.name ?? fullName.slice(fullName.lastIndexOf('\\') + 1);
    return { kind: item.importKind ?? statement.importKind, fullName, alias, item };
  });
}

/** What kind of symbol a name stands for; undefined where it declares one, or is a built-in type. */
export function symbolKind(node: NameUse): ImportKind | undefined {
  if (node.kind === 'constantFetch') return 'const';
  const parent = node.parent!;
  if (parent.kind === 'call') return 'function';
  if (parent.kind === 'namespace' || parent.kind === 'import' || parent.kind === 'importItem') return undefined;
  if (parent.kind === 'traitRule' && isMethodOfRule(node, parent)) return undefined;
  return BUILT_IN_TYPES.has(node.name.toLowerCase()) ? undefined : 'class';
}

/** In `run as go`, unlike in `Task::run as go`, the first name is a method's. */
function isMethodOfRule(name: Node, { children }: NodeOf<'traitRule'>): boolean {
  return (
    children[0] === name && (children.length === 1 || (children.length === 2 && children[1].kind === 'identifier'))
  );
}

/** Resolves names by a file's namespaces and imports. */
export class Names {
  readonly scopes: readonly NameScope[];
  private readonly starts: TokenIndex[];
  private readonly importsByKey: Map<string, Import>[];

  constructor(program: NodeOf<'program'>) {
    const namespaces = program.statements.filter((statement) => statement.kind === 'namespace');
    this.scopes = (namespaces.length > 0 ? namespaces : [program]).map((node) => ({
      namespace: node.kind === 'namespace' ? (node.name?.name ?? '') : '',
      statements: node.statements,
      imports: node.statements.flatMap((statement) => (statement.kind === 'import' ? importsOf(statement) : [])),
    }));
    this.starts = namespaces.slice(1).map(({ first }) => first);
    this.importsByKey = this.scopes.map(
      ({ imports }) => new Map(imports.map((each) => [keyOf(each.kind, each.alias), each])),
    );
  }

  scopeAt(token: TokenIndex): NameScope {
    return this.scopes[countAtMost(this.starts, token)];
  }

  /** The import that a name goes through, if any. */
  importFor(node: NameUse): Import | undefined {
    const kind = symbolKind(node);
    if (!kind) return undefined;
    const [head, ...rest] = node.name.split('\\');
    const found = this.importsByKey[countAtMost(this.starts, node.first)].get(
      keyOf(rest.length > 0 ? 'class' : kind, head),
    );
    return found && found.item.first < node.first ? found : undefined;
  }

  /**
   * The full name, without a leading backslash. A function or constant that is neither qualified nor imported keeps its
   * bare name, as PHP falls back to the global one.
   */
  resolve(node: NameUse): string {
    const { name } = node;
    const kind = symbolKind(node);
    if (!kind || name[0] === '\\') return withoutRoot(name);
    const separator = name.indexOf('\\');
    const imported = this.importFor(node);
    if (imported) return imported.fullName + (separator < 0 ? '' : name.slice(separator));
    const { namespace } = this.scopeAt(node.first);
    const relative = name.replace(/^namespace\\/i, '');
    return namespace === '' || (kind !== 'class' && separator < 0) ? relative : `${namespace}\\${relative}`;
  }
}
