import returnTypeSpacing from '../../../../../../rules/php/layout/return-type-spacing.js';
import typeSpacing from '../../../../../../rules/php/layout/type-spacing.js';
import { ANY_SPACE, defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('SlevomatCodingStandard.TypeHints.ReturnTypeHintSpacing', {
  properties: { spacesCountBeforeColon: property.integer(0) },
  uses: ({ spacesCountBeforeColon }) => [
    use(returnTypeSpacing, { spacesBeforeColon: spacesCountBeforeColon }, [
      {
        id: 'beforeColon',
        code: spacesCountBeforeColon === 0 ? 'WhitespaceBeforeColon' : 'IncorrectWhitespaceBeforeColon',
      },
      { id: 'afterColon', when: { after: 'nothing', isNullable: false }, code: 'NoSpaceBetweenColonAndTypeHint' },
      {
        id: 'afterColon',
        when: { after: ANY_SPACE, isNullable: false },
        code: 'MultipleSpacesBetweenColonAndTypeHint',
      },
      {
        id: 'afterColon',
        when: { after: 'nothing', isNullable: true },
        code: 'NoSpaceBetweenColonAndNullabilitySymbol',
      },
      {
        id: 'afterColon',
        when: { after: ANY_SPACE, isNullable: true },
        code: 'MultipleSpacesBetweenColonAndNullabilitySymbol',
      },
    ]),
    use(typeSpacing, {}, [
      { id: 'afterQuestionMark', when: { isReturnType: true }, code: 'WhitespaceAfterNullabilitySymbol' },
    ]),
  ],
});
