import { type Expression, type Node, type NodeOf, type PhpFile, shared, stringValue } from '../rule-api.js';

const importsFunctions = shared((php: PhpFile) =>
  php.names.scopes.some(({ imports }) => imports.some(({ kind }) => kind === 'function')),
);

/** The full name, in lower case, of the function that a node calls; empty if it is no call of a named function. */
export function calledFunction(php: PhpFile, node: Node | null | undefined): string {
  if (node?.kind !== 'call' || node.callee.kind !== 'name') return '';
  const { name } = node.callee;
  return (name.includes('\\') || importsFunctions(php) ? php.names.resolve(node.callee) : name).toLowerCase();
}

/** As `calledFunction`, but a method that is called on an object counts too: `->query`. */
export function calledFunctionOrMethod(php: PhpFile, node: Node | null | undefined): string {
  if (node?.kind !== 'call' || node.callee.kind !== 'propertyFetch') return calledFunction(php, node);
  const { member } = node.callee;
  return member.kind === 'identifier' ? `->${member.name.toLowerCase()}` : '';
}

/** The value of the argument at a position, or of the one with the parameter's name. */
export function argumentOf(call: NodeOf<'call'>, position: number, name?: string): Expression | undefined {
  const { items } = call.arguments;
  const argument = items[position];
  if (argument && !argument.name) return argument.spread ? undefined : argument.value;
  return name === undefined ? undefined : items.find((item) => item.name?.name === name)?.value;
}

/** The first argument, where it is a fixed string, as in `defined('DEBUG')`. */
export function firstString(php: PhpFile, call: NodeOf<'call'>): string | undefined {
  const argument = argumentOf(call, 0);
  return argument && stringValue(php.tokens, argument);
}

const fullFunctionNames = shared(({ names }: PhpFile) => {
  const declared = new Set<string>();
  for (const { namespace, statements } of names.scopes) {
    for (const node of statements)
      if (node.kind === 'function') declared.add(`${namespace}\\${node.name.name}`.toLowerCase());
  }
  return declared;
});

/** The file declares a function of this name in the call's namespace, so the call does not reach the built-in one. */
export function isShadowed(php: PhpFile, { callee }: NodeOf<'call'>): boolean {
  if (callee.kind !== 'name') return false;
  return fullFunctionNames(php).has(`${php.names.scopeAt(callee.first).namespace}\\${callee.name}`.toLowerCase());
}

/** `f(...)`, which calls nothing. */
export function makesClosure({ tokens }: PhpFile, { arguments: { items, first, last } }: NodeOf<'call'>): boolean {
  return items.length === 0 && tokens.next(first) !== last;
}

/** The values of the arguments; undefined if one is named or spread, so that their positions say nothing. */
export function positionalValues({ arguments: { items } }: NodeOf<'call'>): Expression[] | undefined {
  return items.some(({ name, spread }) => name || spread) ? undefined : items.map(({ value }) => value);
}
