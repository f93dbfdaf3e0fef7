import indexSpacing from '../../../../../../rules/php/layout/index-spacing.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

export default defineSniff('WordPress.Arrays.ArrayKeySpacingRestrictions', {
  uses: () => [
    use(indexSpacing, {}, [
      { id: 'paddedLiteral', code: 'SpacesAroundArrayKeys' },
      { id: 'paddedNothing', code: 'SpacesBetweenBrackets' },
      { id: 'notPadded', code: 'NoSpacesAroundArrayKeys' },
      { id: 'afterOpener', when: { after: WRONG_SPACE }, code: 'TooMuchSpaceBeforeKey' },
      { id: 'beforeCloser', when: { before: WRONG_SPACE }, code: 'TooMuchSpaceAfterKey' },
    ]),
  ],
});
