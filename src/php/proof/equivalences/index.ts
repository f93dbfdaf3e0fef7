import type { Equivalence } from '../equivalence.js';
import { builtInClassCase, numberCase, octalPrefix } from './built-in-case.js';
import { constantOperands } from './comparisons.js';
import {
  bareBlocks,
  colonBlocks,
  elseIf,
  endlessLoops,
  namespaceBraces,
  optionalBraces,
} from './control-structures.js';
import { declarationLists, modifiers } from './declarations.js';
import { parentDirectories } from './directories.js';
import { arraySyntax, braceOffsets, castNames, logicalOperators, variableBraces } from './expressions.js';
import { finalReturns, loopJumps, needlessElse } from './jumps.js';
import { finalStatic, memberKinds, nullDefaults } from './members.js';
import { letterCase, resolvedNames } from './names.js';
import { allowedOutput, phpTags } from './output.js';
import { emptyArguments, emptyStatements, idleParentheses, statementEnds, trailingCommas } from './punctuation.js';
import {
  compoundAssignments,
  discardedIncrements,
  doubleNegations,
  issetTernaries,
  nullsafeThis,
  printStatements,
  shellCalls,
  shortTernaries,
} from './shorthands.js';
import { interpolatedKeys, joinedStrings, stringValues } from './strings.js';
import { implicitNull, unionTypes } from './types.js';

/** Applied in this order. Each has examples and counter-examples under its name in test/php/equivalences.ts. */
export const EQUIVALENCES = {
  phpTags,
  allowedOutput,
  statementEnds,
  emptyStatements,
  trailingCommas,
  emptyArguments,
  idleParentheses,
  colonBlocks,
  optionalBraces,
  elseIf,
  bareBlocks,
  namespaceBraces,
  endlessLoops,
  modifiers,
  declarationLists,
  letterCase,
  resolvedNames,
  builtInClassCase,
  numberCase,
  octalPrefix,
  finalStatic,
  memberKinds,
  nullDefaults,
  unionTypes,
  implicitNull,
  arraySyntax,
  braceOffsets,
  variableBraces,
  castNames,
  logicalOperators,
  stringValues,
  interpolatedKeys,
  joinedStrings,
  constantOperands,
  discardedIncrements,
  printStatements,
  doubleNegations,
  nullsafeThis,
  shellCalls,
  parentDirectories,
  shortTernaries,
  issetTernaries,
  compoundAssignments,
  needlessElse,
  finalReturns,
  loopJumps,
} satisfies Record<string, Equivalence>;
