import typeSpacing from '../../../../../../rules/php/layout/type-spacing.js';
import { ANY_SPACE, defineSniff, use } from '../../../sniff.js';

const TYPES = [
  ['|', 'Union'],
  ['&', 'Intersection'],
] as const;

export default defineSniff('Universal.Operators.TypeSeparatorSpacing', {
  uses: () => [
    use(
      typeSpacing,
      { compound: true, separatorSpaces: 0, mayBreak: false, mayStartLine: false, allowComments: false },
      TYPES.flatMap(([token, name]) => [
        {
          id: 'aroundSeparator',
          when: { token, isInCatch: false, before: [...ANY_SPACE, 'comment'] },
          code: `${name}TypeSpacesBefore`,
        },
        {
          id: 'aroundSeparator',
          when: { token, isInCatch: false, after: [...ANY_SPACE, 'comment'] },
          code: `${name}TypeSpacesAfter`,
        },
      ]),
    ),
  ],
});
