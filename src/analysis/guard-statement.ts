import { type Node, type PhpFile, type Statement, withoutParentheses } from '../rule-api.js';
import { calledFunction, firstString } from './calls.js';
import { leaves, statementsOf } from './control-flow.js';

function testedConstant(php: PhpFile, test: Node, negated: boolean): string | undefined {
  const node = withoutParentheses(test);
  if (node.kind === 'unary' && node.operator === '!')
    return negated ? testedConstant(php, node.operand, false) : undefined;
  return !negated && node.kind === 'call' && calledFunction(php, node) === 'defined'
    ? firstString(php, node)
    : undefined;
}

/** The constant without which the statement stops the file, as in `defined('APP') or exit;`. */
export function guardedConstant(php: PhpFile, statement: Statement): string | undefined {
  if (statement.kind === 'if')
    return leaves(statementsOf(statement.body).at(-1)) ? testedConstant(php, statement.test, true) : undefined;
  if (statement.kind !== 'expressionStatement' || statement.expression.kind !== 'binary') return undefined;
  const { left, operator, right } = statement.expression;
  return right.kind === 'exit' ? testedConstant(php, left, operator === '&&' || operator === 'and') : undefined;
}
