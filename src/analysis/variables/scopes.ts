import {
  type FunctionLike,
  type Node,
  type NodeOf,
  type PhpFile,
  shared,
  stringValue,
  type TokenIndex,
} from '../../rule-api.js';

/** What one mention does with a variable. */
export type Access =
  | 'parameter'
  /** In a closure's `use`, seen from inside. */
  | 'capture'
  | 'global'
  | 'static'
  /** By `=`, `??=`, `foreach`, `catch` or a list. */
  | 'write'
  /** After `&`, which creates it. */
  | 'reference'
  /** `$a[] = 1`, `$a->b = 1`. */
  | 'element-write'
  /** `.=`, `++` and the like, on it or on one of its elements. */
  | 'update'
  /** It, or an element, is passed to a call, which may take it by reference and set it. */
  | 'argument'
  /** Under `isset`, `empty`, `??` or `@`. */
  | 'test'
  | 'unset'
  | 'read';

export interface Use {
  readonly token: TokenIndex;
  /** A string where `compact()` or `$GLOBALS` names the variable. */
  readonly node: NodeOf<'variable' | 'parameter' | 'string'>;
  readonly access: Access;
}

export interface Variable {
  readonly name: string;
  /** In source order, so in `$a = $a + 1` the write comes first. */
  readonly uses: readonly Use[];
}

export interface Scope {
  readonly node: NodeOf<'program' | 'hook'> | FunctionLike;
  /** Without `$this` and PHP's own. An arrow function has only its parameters: the rest belong to the scope around it. */
  readonly variables: ReadonlyMap<string, Variable>;
  /** It may have variables that its text does not name: through `$$a`, `extract`, `parse_str`, `eval` or an include. */
  readonly dynamic: boolean;
}

// prettier-ignore
export const PREDEFINED_VARIABLES: ReadonlySet<string> = new Set([
  'this', 'GLOBALS', '_SERVER', '_GET', '_POST', '_FILES', '_COOKIE', '_SESSION', '_REQUEST', '_ENV', 'argc', 'argv',
  'http_response_header', 'php_errormsg', 'HTTP_RAW_POST_DATA', 'HTTP_SERVER_VARS', 'HTTP_GET_VARS', 'HTTP_POST_VARS',
  'HTTP_POST_FILES', 'HTTP_COOKIE_VARS', 'HTTP_SESSION_VARS', 'HTTP_ENV_VARS',
]);

const BINDING: readonly Access[] = ['parameter', 'capture', 'global', 'static', 'write', 'reference'];

/** Whether the variable surely exists afterwards. */
export const binds = ({ access }: Use): boolean => BINDING.includes(access);

interface OpenScope extends Scope {
  readonly variables: Map<string, { name: string; uses: Use[] }>;
  readonly outer: OpenScope | undefined;
  dynamic: boolean;
}

class ScopeReader {
  readonly scopes: OpenScope[] = [];
  readonly globalsElements: (Use & { name: string })[] = [];

  constructor(private readonly php: PhpFile) {
    let scope = this.open(php.program, undefined);
    const waiting: Node[] = [php.program];
    for (let node; (node = waiting.pop());) {
      while (node.first > scope.node.last && scope.outer) scope = scope.outer;
      scope = this.read(node, scope);
      for (let index = node.children.length - 1; index >= 0; index--) waiting.push(node.children[index]);
    }
  }

  /** Returns the scope of the node's children. */
  private read(node: Node, scope: OpenScope): OpenScope {
    switch (node.kind) {
      case 'function':
      case 'method':
      case 'closure':
      case 'arrowFunction':
      case 'hook':
        return this.open(node, scope);
      case 'parameter':
        record(scope, node.name, { token: node.variable, node, access: 'parameter' });
        break;
      case 'variable':
        this.readVariable(node, scope);
        break;
      case 'call':
        this.readCall(node, scope);
        break;
      case 'include':
      case 'eval':
        scope.dynamic = true;
    }
    return scope;
  }

  private open(node: Scope['node'], outer: OpenScope | undefined): OpenScope {
    const scope = { node, outer, variables: new Map(), dynamic: false };
    this.scopes.push(scope);
    return scope;
  }

  private readVariable(node: NodeOf<'variable'>, scope: OpenScope): void {
    const { name, first: token } = node;
    const parent = node.parent!;
    if (isStaticProperty(node)) return;
    if (name === null) scope.dynamic = true;
    else if (name === 'GLOBALS' && parent.kind === 'offset' && parent.index?.kind === 'string') {
      const { index } = parent;
      const key = stringValue(this.php.tokens, index)!;
      if (PREDEFINED_VARIABLES.has(key)) return;
      this.globalsElements.push({ name: key, token: index.first, node: index, access: accessOf(parent) });
    } else if (
      parent.kind === 'closureUses' ||
      (parent.kind === 'reference' && parent.parent!.kind === 'closureUses')
    ) {
      record(ownerOf(name, scope.outer!), name, { token, node, access: accessOf(node) });
      record(scope, name, { token, node, access: 'capture' });
    } else if (!isHookValue(name, scope)) record(ownerOf(name, scope), name, { token, node, access: accessOf(node) });
  }

  private readCall({ callee, arguments: { items } }: NodeOf<'call'>, scope: OpenScope): void {
    if (callee.kind !== 'name' || !/^\\?(?:compact|extract|(?:mb_)?parse_str)$/i.test(callee.name)) return;
    if (/compact/i.test(callee.name)) {
      for (const { value: node } of items) {
        if (node.kind !== 'string') continue;
        const name = stringValue(this.php.tokens, node)!;
        record(ownerOf(name, scope), name, { token: node.first, node, access: 'read' });
      }
    } else if (/extract/i.test(callee.name) || items.length === 1) scope.dynamic = true;
  }
}

function record({ variables }: OpenScope, name: string, use: Use): void {
  const known = variables.get(name);
  if (known) known.uses.push(use);
  else if (!PREDEFINED_VARIABLES.has(name)) variables.set(name, { name, uses: [use] });
}

function ownerOf(name: string, scope: OpenScope): OpenScope {
  return scope.node.kind === 'arrowFunction' && !scope.variables.has(name) ? ownerOf(name, scope.outer!) : scope;
}

/** A `set` hook without parameters gets `$value` from PHP. */
const isHookValue = (name: string, { node }: Scope): boolean =>
  node.kind === 'hook' && !node.parameters && name === 'value';

/** `A::$b` names a property, but `A::$b()` reads the variable. */
export function isStaticProperty(node: NodeOf<'variable'>): boolean {
  const parent = node.parent!;
  if (parent.kind !== 'staticFetch' || parent.member !== node) return false;
  return parent.parent!.kind !== 'call' || parent.parent!.callee !== parent;
}

function accessOf(variable: Node): Access {
  let whole = variable;
  for (let outer = whole.parent!; ; outer = outer.parent!) {
    const isBase = (outer.kind === 'offset' || outer.kind === 'propertyFetch') && outer.children[0] === whole;
    if (!isBase) break;
    whole = outer;
  }
  const access = directAccess(whole);
  return whole !== variable && (access === 'write' || access === 'reference') ? 'element-write' : access;
}

function directAccess(node: Node): Access {
  const parent = node.parent!;
  switch (parent.kind) {
    case 'assign':
      if (parent.left !== node) return 'read';
      return parent.operator === '=' || parent.operator === '??=' ? 'write' : 'update';
    case 'foreach':
      return parent.key === node || parent.value === node ? 'write' : 'read';
    case 'entry':
      if (parent.value !== node) return 'read';
      if (parent.parent!.kind === 'list') return 'write';
      return parent.byReference ? 'reference' : 'read';
    case 'catch':
      return 'write';
    case 'staticVariable':
      return parent.variable === node ? 'static' : 'read';
    case 'isset':
    case 'empty':
      return 'test';
    case 'binary':
      return parent.operator === '??' && parent.left === node ? 'test' : 'read';
    case 'unary':
      return parent.operator === '@' ? 'test' : 'read';
    case 'argument':
    case 'global':
    case 'reference':
    case 'static':
    case 'unset':
    case 'update':
      return parent.kind;
    default:
      return 'read';
  }
}

const readScopes = shared((php: PhpFile) => new ScopeReader(php));

/** The file's own scope first, then those of its functions in source order. */
export const scopesOf = (php: PhpFile): readonly Scope[] => readScopes(php).scopes;

/** Each `$GLOBALS['name']` of the file. */
export const globalsElementsOf = (php: PhpFile): readonly (Use & { readonly name: string })[] =>
  readScopes(php).globalsElements;
