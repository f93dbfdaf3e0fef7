// Follows a query from its text to its rows, through the variables of one scope.
import type { Expression, Node, PhpFile } from '../../rule-api.js';
import { calledFunction } from '../calls.js';
import type { Use } from '../variables/scopes.js';

/** What `$variable = value` assigns at this use. */
export function assignedAt({ node }: Use): Expression | undefined {
  const { parent } = node;
  if (parent?.kind !== 'assign' || parent.operator !== '=' || parent.left !== node) return undefined;
  return parent.right.kind === 'unary' && parent.right.operator === '@' ? parent.right.operand : parent.right;
}

export const isCount = (php: PhpFile, value: Node | undefined): boolean =>
  /^(?:count|sizeof)$/.test(calledFunction(php, value));

export const isQueryFunction = (name: string): boolean =>
  /^(?:mysqli?|pg|sqlite|mssql|sqlsrv|ibase)_(?:unbuffered_)?query(?:_params)?$/.test(name);
