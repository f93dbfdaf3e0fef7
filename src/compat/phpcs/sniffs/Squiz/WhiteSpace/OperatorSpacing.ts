import operatorSpacing from '../../../../../../rules/php/layout/operator-spacing.js';
import type { Gap, GapFacts, Side } from '../../../../../analysis/layout/gaps.js';
import { defineSniff, property, use, WRONG_SPACE } from '../../../sniff.js';

type Test = (facts: GapFacts & { role: string }) => boolean;

const onAmpersand =
  (side: Side, gaps: readonly Gap[]): Test =>
  (facts) =>
    facts.token === '&' && gaps.includes(facts[side]!);

const onOther =
  (side: Side, gaps: readonly Gap[]): Test =>
  (facts) =>
    facts.role === 'other' && facts.token !== '&' && gaps.includes(facts[side]!);

export default defineSniff('Squiz.WhiteSpace.OperatorSpacing', {
  properties: { ignoreNewlines: property.boolean(false), ignoreSpacingBeforeAssignments: property.boolean(true) },
  uses: ({ ignoreNewlines, ignoreSpacingBeforeAssignments }) => [
    use(
      operatorSpacing,
      { exact: true, mayBreak: ignoreNewlines, alignedAssignments: ignoreSpacingBeforeAssignments, catchTypes: true },
      [
        { id: 'aroundOperator', when: onOther('before', ['nothing']), code: 'NoSpaceBefore' },
        { id: 'aroundOperator', when: onOther('before', WRONG_SPACE), code: 'SpacingBefore' },
        { id: 'aroundOperator', when: onOther('after', ['nothing']), code: 'NoSpaceAfter' },
        { id: 'aroundOperator', when: onOther('after', WRONG_SPACE), code: 'SpacingAfter' },
        { id: 'aroundOperator', when: onAmpersand('before', ['nothing']), code: 'NoSpaceBeforeAmp' },
        { id: 'aroundOperator', when: onAmpersand('before', WRONG_SPACE), code: 'SpacingBeforeAmp' },
        { id: 'aroundOperator', when: onAmpersand('after', ['nothing']), code: 'NoSpaceAfterAmp' },
        { id: 'aroundOperator', when: onAmpersand('after', WRONG_SPACE), code: 'SpacingAfterAmp' },
      ],
    ),
  ],
});
