import { isKind, type Node, type NodeOf, type PhpFile, visit } from '../../rule-api.js';
import { calledFunction } from '../calls.js';

/** What the body of a closure or arrow function takes from the code around it. */
export interface Mentions {
  /** Its variables, and those that closures in it capture. */
  readonly variables: ReadonlySet<string>;
  /** `$this` or `parent`, also in a closure inside it. */
  readonly needsObject: boolean;
  /** It may use variables that it does not name. */
  readonly isDynamic: boolean;
}

export function mentionsIn(php: PhpFile, { body }: NodeOf<'closure' | 'arrowFunction'>): Mentions {
  const variables = new Set<string>();
  let [needsObject, isDynamic] = [false, false];
  // The last token of the inner closure whose body is being read.
  let innerEnd = -1;
  visit(body, (node: Node) => {
    if (node.kind === 'variable') {
      needsObject ||= node.name === 'this';
      if (node.name === null) isDynamic = true;
      else if (node.first > innerEnd) variables.add(node.name);
    } else if (node.kind === 'parameter') {
      if (node.first > innerEnd) variables.add(node.name);
    } else if (node.kind === 'name') needsObject ||= node.name.toLowerCase() === 'parent';
    else if (node.kind === 'interpolation') isDynamic ||= node.syntax === 'dollar-braces';
    else if (node.kind === 'call') isDynamic ||= ['compact', 'get_defined_vars'].includes(calledFunction(php, node));
    else if (isKind(node, 'include', 'eval')) isDynamic = true;
    else if (node.kind === 'block' && node.parent!.kind === 'closure' && node !== body)
      innerEnd = Math.max(innerEnd, node.last);
    return !isKind(node, 'method', 'function');
  });
  return { variables, needsObject, isDynamic };
}
