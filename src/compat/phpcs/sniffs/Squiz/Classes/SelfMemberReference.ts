import selfReference from '../../../../../../rules/php/syntax/self-reference.js';
import { defineSniff, use } from '../../../sniff.js';

/** The sniff stops at a `self` in the wrong letter case. */
const checksSpaces = ({ className }: { className: string }): boolean =>
  className === 'self' || className.toLowerCase() !== 'self';

export default defineSniff('Squiz.Classes.SelfMemberReference', {
  uses: () => [
    use(selfReference, { spelling: true, everywhere: false }, [
      { id: 'ownName', code: 'NotUsed' },
      { id: 'selfNotLowerCase', code: 'IncorrectCase' },
      { id: 'beforeDoubleColon', when: checksSpaces, code: 'SpaceBefore' },
      { id: 'afterDoubleColon', when: checksSpaces, code: 'SpaceAfter' },
    ]),
  ],
});
