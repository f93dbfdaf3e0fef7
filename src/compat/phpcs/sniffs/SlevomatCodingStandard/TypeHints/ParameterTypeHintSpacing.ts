import parameterSpacing from '../../../../../../rules/php/layout/parameter-spacing.js';
import { ANY_SPACE, defineSniff, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.TypeHints.ParameterTypeHintSpacing', {
  uses: () => [
    use(parameterSpacing, { paddingOnly: false, questionMark: true }, [
      { id: 'afterType', when: { after: 'nothing' }, code: 'NoSpaceBetweenTypeHintAndParameter' },
      { id: 'afterType', when: { after: ANY_SPACE }, code: 'MultipleSpacesBetweenTypeHintAndParameter' },
      { id: 'afterQuestionMark', code: 'WhitespaceAfterNullabilitySymbol' },
    ]),
  ],
});
