import { ancestor, isKind, type Node, type PhpFile } from '../../rule-api.js';
import type { Use, Variable } from './scopes.js';
import { builtInCalled, type BuiltIns, declaredFunctions, referenceFor } from '../built-ins/built-ins.js';
import { calledFunction } from '../calls.js';

/** The variable with the indexes and properties that follow it. */
export function withAccessors(variable: Node): Node {
  let whole = variable;
  while (isKind(whole.parent, 'offset', 'propertyFetch') && whole.parent.children[0] === whole) whole = whole.parent;
  return whole;
}

/** Whether the use needs a value to be there. An argument does only where the function is known to take it by value. */
export function isRead(php: PhpFile, builtIns: BuiltIns, { access, node }: Use): boolean {
  if (access !== 'argument') return access === 'read';
  const argument = withAccessors(node).parent!;
  const list = argument.parent!;
  if (argument.kind !== 'argument' || argument.name) return false;
  const position = list.children.indexOf(argument);
  const own = declaredFunctions(php).get(calledFunction(php, list.parent));
  if (own) return own.parameters.items[position]?.byReference === false;
  const builtIn = builtInCalled(builtIns, php, list.parent);
  return !!builtIn && !referenceFor(builtIn, position);
}

/** The uses in the order that they run: in `$a = $a + 1` the read comes first. */
export function firstToRun({ uses: [first, second] }: Variable): Use {
  const assignment = first.node.parent!;
  const isPlain = first.access === 'write' && assignment.kind === 'assign' && assignment.operator === '=';
  return isPlain && second && second.token <= assignment.last ? second : first;
}

export function outermostLoop(node: Node): Node | undefined {
  let loop: Node | undefined;
  for (let outer: Node | undefined = node; (outer = ancestor(outer, 'for', 'foreach', 'while', 'do'));) loop = outer;
  return loop;
}
