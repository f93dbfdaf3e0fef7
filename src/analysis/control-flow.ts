import { isKind, type Node, type Statement } from '../rule-api.js';

export const isControlStructure = (node: Node): boolean =>
  isKind(node, 'if', 'switch', 'for', 'foreach', 'while', 'do', 'try');

export const isExit = (node: Node): boolean => node.kind === 'expressionStatement' && node.expression.kind === 'exit';

/** It leaves the function or the program. */
export function leaves(node: Node | undefined): boolean {
  return node?.kind === 'return' || (node?.kind === 'expressionStatement' && isKind(node.expression, 'exit', 'throw'));
}

export const statementsOf = (body: Statement): readonly Statement[] =>
  body.kind === 'block' ? body.statements : [body];

/** The statements at the top level of a file or a function, with those of its namespaces. */
export function ownStatements(scope: Node): readonly Statement[] {
  if (scope.kind === 'program')
    return scope.statements.flatMap((each) => (each.kind === 'namespace' ? each.statements : [each]));
  return isKind(scope, 'function', 'method', 'closure') ? (scope.body?.statements ?? []) : [];
}

/** The statements after `index` that would run there. Declarations are hoisted, and a label can be jumped to. */
export function runAfter(statements: readonly Statement[], index: number, { markup = false } = {}): Statement[] {
  const following: Statement[] = [];
  for (const statement of statements.slice(index + 1)) {
    if (statement.kind === 'label') break;
    if (statement.kind === 'inlineHtml' && !markup) continue;
    if (!isKind(statement, 'function', 'class', 'emptyStatement', 'halt')) following.push(statement);
  }
  return following;
}
