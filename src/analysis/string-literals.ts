import type { Expression, Node } from '../rule-api.js';

/** The text between the quotes of a string token, as written. */
export function innerText(literal: string): string {
  return literal.slice(literal[0] === literal.at(-1) ? 1 : 2, -1);
}

/** Each backslash of the text escapes another one, or one of these signs. */
export function escapesOnly(text: string, signs: string): boolean {
  for (let at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', at + 2))
    if (text[at + 1] !== '\\' && !signs.includes(text[at + 1])) return false;
  return true;
}

export function singleQuoted(value: string): string {
  return `'${value.replace(/'|\\(?=['\\]|$)/g, '\\$&')}'`;
}

/** Escapes only what PHP would otherwise read as an escape sequence or a variable. */
export function doubleQuoted(value: string): string {
  return `"${value.replace(/"|\\(?=[nrtvefxu0-7\\$"]|$)|\$(?=[a-zA-Z_{\u0080-\uffff])|(?<=\{)\$/g, '\\$&')}"`;
}

export const isConcatenation = (node: Node | null): boolean => node?.kind === 'binary' && node.operator === '.';

/** The operands of a chain of dots from left to right; any other expression is its own only operand. */
export function concatenated(node: Expression): Expression[] {
  const operands: Expression[] = [];
  for (; node.kind === 'binary' && node.operator === '.'; node = node.left) operands.push(node.right);
  operands.push(node);
  return operands.reverse();
}
