import operatorSpacing, { type OperatorRole } from '../../../../rules/php/layout/operator-spacing.js';
import type { Gap, GapFacts, Side } from '../../../analysis/layout/gaps.js';
import type { RuleUse } from '../../use.js';
import { use, WRONG_SPACE } from '../sniff.js';

interface Properties {
  readonly ignoreNewlines: boolean;
  readonly ignoreSpacingBeforeAssignments: boolean;
}

const CODES: readonly (readonly [Side, readonly Gap[], string])[] = [
  ['before', ['nothing'], 'NoSpaceBefore'],
  ['before', WRONG_SPACE, 'SpacingBefore'],
  ['after', ['nothing'], 'NoSpaceAfter'],
  ['after', WRONG_SPACE, 'SpacingAfter'],
];

/** Squiz's check of the spaces around operators, which that of WordPress extends to the logical ones and `!`. */
export function operatorUse(properties: Properties, { logical }: { logical: boolean }): RuleUse {
  const roles: readonly OperatorRole[] = logical ? ['other', 'logical', 'not'] : ['other'];
  const options = {
    exact: true,
    mayBreak: properties.ignoreNewlines,
    alignedAssignments: properties.ignoreSpacingBeforeAssignments,
    catchTypes: true,
    ...(properties.ignoreNewlines && { trailingComments: true }),
    ...(logical && { not: true, logicalMayBreak: false }),
  };
  const mappings = [false, true].flatMap((isAmpersand) =>
    CODES.map(([side, gaps, code]) => ({
      id: 'aroundOperator' as const,
      when: (facts: GapFacts & { role: OperatorRole }) =>
        roles.includes(facts.role) && (facts.token === '&') === isAmpersand && gaps.includes(facts[side]!),
      code: isAmpersand ? `${code}Amp` : code,
    })),
  );
  return use(operatorSpacing, options, mappings, { allowTabs: false });
}
