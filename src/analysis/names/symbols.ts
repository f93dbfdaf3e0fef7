// The names that a file declares, for all the rules about names.
import {
  type Context,
  each,
  type Fault,
  type Messages,
  type Node,
  type NodeListeners,
  type NodeOf,
  option,
  type Option,
  type PhpFile,
  type PhpVisitor,
  quote,
  shared,
  type Span,
  statedVisibility,
  stringValue,
  type TokenIndex,
} from '../../rule-api.js';
import { isMagicFunction, isNamedAfterClass, isPhpMethod, isPhpProperty, plainlyOverrides } from './dictated-names.js';
import { binds, globalsElementsOf, type Scope, scopesOf, type Use, type Variable } from '../variables/scopes.js';

const NOUNS = {
  namespaces: 'namespace',
  classes: 'class',
  enumCases: 'enum case',
  functions: 'function',
  methods: 'method',
  constants: 'constant',
  properties: 'property',
  variables: 'variable',
  globals: 'global variable',
};

export type SymbolKind = keyof typeof NOUNS;
export const SYMBOL_KINDS = Object.keys(NOUNS) as SymbolKind[];
export const VARIABLE_KINDS: readonly SymbolKind[] = ['properties', 'variables', 'globals'];

export interface NamedSymbol {
  readonly kind: SymbolKind;
  /** Without a `$`; of a namespace, one segment. */
  readonly name: string;
  readonly token: TokenIndex;
  readonly node: Node;
  /** What starts the declaration, such as `function`. Of a list of constants, only the first has one. */
  readonly keyword?: TokenIndex;
  readonly variable?: Variable;
  readonly scope?: Scope;
}

export function kindsOption(initial: readonly SymbolKind[]): Option<readonly SymbolKind[]> {
  return option.choices(SYMBOL_KINDS, initial, 'The kinds of symbol to check.');
}

/** A number for some kinds of symbol, such as `{ methods: 5 }`. */
export function limitsOption(description: string): Option<Partial<Record<SymbolKind, number>>> {
  const limit = { type: 'integer', minimum: 1, maximum: 1000 } as const;
  const properties = Object.fromEntries(SYMBOL_KINDS.map((kind) => [kind, limit]));
  return option.shaped({ type: 'object', properties, additionalProperties: false }, {}, description, { noOpinion: {} });
}

/** What a message says of a symbol. */
export interface SymbolFacts {
  readonly kind: SymbolKind;
  /** For a class, one of `class`, `interface`, `trait` and `enum`. */
  readonly noun: string;
  readonly name: string;
}

export function factsOf({ kind, name, node }: NamedSymbol): SymbolFacts {
  return { kind, noun: node.kind === 'class' ? node.classKind : NOUNS[kind], name };
}

/** For a message, such as "method `run`". */
export function describe({ kind, noun, name }: SymbolFacts): string {
  return `${noun} ${quote(VARIABLE_KINDS.includes(kind) ? `$${name}` : name)}`;
}

/** Whether it is a method with `public`, `protected` or `private`. */
export function statesVisibility({ tokens }: PhpFile, { node }: NamedSymbol): boolean {
  return node.kind === 'method' && !!statedVisibility(tokens, node);
}

/** The name, and but for a constant the keyword before it where that is on an earlier line. */
export function placeOf({ tokens }: PhpFile, { kind, token, keyword = token }: NamedSymbol): TokenIndex | Span {
  return kind === 'constants' || tokens.line(keyword) === tokens.line(token) ? token : tokens.span(keyword, token);
}

/** The class that declares a property or a promoted parameter. */
export function ownerOfProperty({ node }: NamedSymbol): NodeOf<'class'> {
  return (node.kind === 'parameter' ? node.parent!.parent!.parent : node.parent!.parent) as NodeOf<'class'>;
}

export function isDictatedByPhp(php: PhpFile, symbol: NamedSymbol): boolean {
  const { node, name } = symbol;
  if (node.kind === 'method') return isPhpMethod(php, node);
  if (node.kind === 'function') return isMagicFunction(name);
  return symbol.kind === 'properties' && isPhpProperty(php, ownerOfProperty(symbol), name);
}

/** By PHP, by a parent, or by the class whose constructor it is. */
export function isDictated(php: PhpFile, symbol: NamedSymbol): boolean {
  const { node } = symbol;
  if (isDictatedByPhp(php, symbol)) return true;
  return node.kind === 'method' && (isNamedAfterClass(php, node) || plainlyOverrides(php, node));
}

/** The constant of a `define()`, or the start of its name where the rest is computed. */
function definedConstant({ tokens }: PhpFile, node: NodeOf<'call'>): NamedSymbol | undefined {
  const { callee } = node;
  if (callee.kind !== 'name' || callee.name.length > 7 || !/^\\?define$/i.test(callee.name)) return undefined;
  const [first] = node.arguments.items;
  if (!first || first.name) return undefined;
  let start = first.value;
  while (start.kind === 'binary' && start.operator === '.') start = start.left;
  if (start.kind !== 'string') return undefined;
  const name = stringValue(tokens, start)!.split(/\\|::/).at(-1)!;
  return { kind: 'constants', name, token: start.first, node, keyword: callee.first };
}

/** Each variable once in a scope, where it is first set. One that is only read was named elsewhere. */
const variablesOf = shared((php: PhpFile): NamedSymbol[] => {
  const scopes = scopesOf(php);
  const symbols: NamedSymbol[] = [];
  const globals = new Set<string>();
  for (const { name, token, node } of globalsElementsOf(php)) {
    if (!globals.has(name)) symbols.push({ kind: 'globals', name, token, node });
    globals.add(name);
  }
  const sets = (use: Use): boolean => binds(use) || use.access === 'element-write' || use.access === 'update';
  // The file's own scope comes last: by then it is known which of its variables functions reach.
  for (const scope of [...scopes.slice(1), scopes[0]]) {
    for (const variable of scope.variables.values()) {
      const { name, uses } = variable;
      const { token, node, access } = uses.find(sets) ?? {};
      if (!node || access === 'capture' || (node.kind === 'parameter' && node.modifiers.length > 0)) continue;
      if (access === 'global') globals.add(name);
      const isGlobal = access === 'global' || (scope === scopes[0] && globals.has(name));
      symbols.push({ kind: isGlobal ? 'globals' : 'variables', name, token: token!, node, variable, scope });
    }
  }
  return symbols;
});

/** In literals, since V8 takes a function that is assigned to a property for long-lived, and the file's tree with it. */
function listenersFor(php: PhpFile, kind: SymbolKind, onSymbol: (symbol: NamedSymbol) => void): NodeListeners {
  const declaration = (node: NodeOf<'class' | 'enumCase' | 'function' | 'method'>): void => {
    if (node.name) onSymbol({ kind, name: node.name.name, token: node.name.first, node, keyword: node.keyword });
  };
  switch (kind) {
    case 'classes':
      return { class: declaration };
    case 'enumCases':
      return { enumCase: declaration };
    case 'functions':
      return { function: declaration };
    case 'methods':
      return { method: declaration };
    case 'namespaces':
      return {
        namespace(node) {
          for (const name of node.name?.name.split('\\') ?? []) onSymbol({ kind, name, token: node.name!.first, node });
        },
      };
    case 'constants':
      return {
        ...each(['classConstants', 'constStatement'], (list) => {
          list.constants.forEach((node, index) => {
            const keyword = index > 0 ? undefined : list.kind === 'classConstants' ? list.keyword : list.first;
            onSymbol({ kind, name: node.name.name, token: node.first, node, keyword });
          });
        }),
        call(node) {
          const constant = definedConstant(php, node);
          if (constant?.name) onSymbol(constant);
        },
      };
    case 'properties':
      return {
        property: (node) => onSymbol({ kind, name: node.name, token: node.first, node }),
        parameter(node) {
          if (node.modifiers.length > 0) onSymbol({ kind, name: node.name, token: node.variable, node });
        },
      };
    default:
      return {};
  }
}

/** Listens only to the nodes that declare the wanted kinds. */
export function onSymbols(
  php: PhpFile,
  kinds: readonly SymbolKind[],
  onSymbol: (symbol: NamedSymbol) => void,
): PhpVisitor {
  const nodes: NodeListeners = Object.assign({}, ...kinds.map((kind) => listenersFor(php, kind, onSymbol)));
  if (!kinds.includes('variables') && !kinds.includes('globals')) return { nodes };
  return { nodes, file: () => variablesOf(php).forEach((symbol) => kinds.includes(symbol.kind) && onSymbol(symbol)) };
}

export type NameFault<Table extends Messages> = Fault<Table> & { readonly advisory?: boolean };

/** Reports the fault that `findFault` finds in a name, unless the author had no choice. */
export function checkNames<Table extends Messages>(
  { document, report }: Context<'php', unknown, Table>,
  kinds: readonly SymbolKind[],
  findFault: (symbol: NamedSymbol) => NameFault<NoInfer<Table>> | undefined,
): PhpVisitor {
  return onSymbols(document, kinds, (symbol) => {
    const fault = findFault(symbol);
    if (fault && !isDictated(document, symbol)) report({ ...fault, at: placeOf(document, symbol) });
  });
}
