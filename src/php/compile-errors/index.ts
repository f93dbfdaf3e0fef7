import { faultAt } from '../grammar/reader.js';
import type { Node, NodeKind, NodeOf } from '../nodes.js';
import type { Tokens } from '../tokens.js';
import type { NodeList } from '../traversal.js';
import { checkClass } from './classes.js';
import { checkDeclare, checkNamespace, checkProgram } from './file-order.js';
import {
  checkArguments,
  checkClosure,
  checkFunction,
  checkHook,
  checkParameter,
  checkReturn,
  checkType,
} from './functions.js';
import { checkImport, checkName } from './imports.js';
import { checkArray, checkInterpolated, checkNumber, checkString } from './literals.js';
import {
  checkAssign,
  checkEntry,
  checkForeach,
  checkInterpolation,
  checkList,
  checkOffset,
  checkReference,
  checkVariables,
} from './targets.js';

function checkMatch(tokens: Tokens, { arms }: NodeOf<'match'>): void {
  const [, second] = arms.filter(({ conditions }) => conditions === null);
  if (second) throw faultAt(tokens, second.first, 'A `match` can have only one `default`.');
}

const CHECKS = new Map(
  Object.entries({
    arguments: checkArguments,
    array: checkArray,
    arrowFunction: checkClosure,
    assign: checkAssign,
    class: checkClass,
    closure: checkClosure,
    declare: checkDeclare,
    entry: checkEntry,
    foreach: checkForeach,
    function: checkFunction,
    global: checkVariables,
    hook: checkHook,
    import: checkImport,
    interpolated: checkInterpolated,
    interpolation: checkInterpolation,
    isset: checkVariables,
    list: checkList,
    match: checkMatch,
    name: checkName,
    namedType: checkType,
    namespace: checkNamespace,
    number: checkNumber,
    offset: checkOffset,
    parameter: checkParameter,
    program: checkProgram,
    reference: checkReference,
    return: checkReturn,
    string: checkString,
    unset: checkVariables,
  } satisfies { [Kind in NodeKind]?: (tokens: Tokens, node: NodeOf<Kind>, oldest: number) => void }),
) as Map<string, (tokens: Tokens, node: Node, oldest: number) => void>;

/**
 * Finds what PHP refuses to compile although the grammar lets it pass. What PHP 5 still took, such as a `break` outside
 * a loop or a parameter named twice, is left alone. A likely typo that only PHP 5 took is an error unless `oldest`,
 * the project's version, is that old.
 * @throws SyntaxFault
 */
export function rejectCompileErrors(tokens: Tokens, { nodes, kinds }: NodeList, oldest: number): void {
  for (let index = 0; index < nodes.length; index++) CHECKS.get(kinds[index])?.(tokens, nodes[index], oldest);
}
