// Follows a query from its text to its rows, through the variables of one scope.
import type { Expression, Node } from '../../rule-api.js';
import type { Use } from '../variables/scopes.js';

/** What `$variable = value` assigns at this use. */
export function assignedAt({ node }: Use): Expression | undefined {
  const { parent } = node;
  if (parent?.kind !== 'assign' || parent.operator !== '=' || parent.left !== node) return undefined;
  return parent.right.kind === 'unary' && parent.right.operator === '@' ? parent.right.operand : parent.right;
}

/** The name of a called function or method, in lower case. A method's starts with `->`. */
export function calledName(node: Node | undefined): string {
  if (node?.kind !== 'call') return '';
  const { callee } = node;
  if (callee.kind === 'name') return callee.name.replace(/^\\/, '').toLowerCase();
  const isMethod = callee.kind === 'propertyFetch' && callee.member.kind === 'identifier';
  return isMethod ? `->${callee.member.name.toLowerCase()}` : '';
}

export const isCount = (value: Node | undefined): boolean => /^(?:count|sizeof)$/.test(calledName(value));

export const isQueryFunction = (name: string): boolean =>
  /^(?:mysqli?|pg|sqlite|mssql|sqlsrv|ibase)_(?:unbuffered_)?query(?:_params)?$/.test(name);
