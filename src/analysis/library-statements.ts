import { isKind, type Node, type PhpFile, type Statement } from '../rule-api.js';
import { statementsOf } from './control-flow.js';
import { guardedConstant } from './guard-statement.js';

/** Loading what the declarations need, and declaring on a condition, belong to a library too. */
export function declares(statement: Statement | Node): boolean {
  if (statement.kind === 'if')
    return statementsOf(statement.body).every(declares) && (!statement.alternate || declares(statement.alternate));
  if (statement.kind === 'else') return statementsOf(statement.body).every(declares);
  return (
    isKind(statement, 'function', 'class', 'constStatement') ||
    (statement.kind === 'expressionStatement' && statement.expression.kind === 'include')
  );
}

/** It may stand in a file of any kind. */
export function isNeutral(php: PhpFile, statement: Statement): boolean {
  if (statement.kind === 'inlineHtml') return php.text(statement).trim() === '';
  return isKind(statement, 'declare', 'import', 'emptyStatement') || guardedConstant(php, statement) !== undefined;
}
