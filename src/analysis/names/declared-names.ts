import type { Node, PhpFile, Statement } from '../../rule-api.js';
import { calledFunction, firstString } from '../calls.js';

export interface DeclaredName {
  readonly name: string;
  readonly at: Node;
}

/** The constants of a `const` statement or a `define()`. */
export function constantsOf(php: PhpFile, statement: Statement): DeclaredName[] {
  if (statement.kind === 'constStatement')
    return statement.constants.map(({ name }) => ({ name: name.name, at: name }));
  if (statement.kind !== 'expressionStatement' || statement.expression.kind !== 'call') return [];
  const call = statement.expression;
  const name = calledFunction(php, call) === 'define' ? firstString(php, call) : undefined;
  return name === undefined ? [] : [{ name, at: call.arguments.items[0] }];
}
