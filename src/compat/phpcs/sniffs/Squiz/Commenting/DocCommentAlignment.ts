import docblockAlignment, { type AlignmentFacts } from '../../../../../../rules/php/docblocks/docblock-alignment.js';
import { isModifier, Token } from '../../../../../php/token-kinds.js';
import { defineSniff, use } from '../../../sniff.js';

const DECLARING = [Token.Class, Token.Interface, Token.Enum, Token.Function];

/** The sniff looks at the docblocks of the file and of most declarations. */
const isChecked = ({ next, owner, followsOpenTag, opensLikeDocblock }: AlignmentFacts): boolean =>
  opensLikeDocblock &&
  (followsOpenTag || isModifier(next) || owner === 'enumCase' || (DECLARING.includes(next) && owner !== 'closure'));

export default defineSniff('Squiz.Commenting.DocCommentAlignment', {
  uses: () => [
    use(docblockAlignment, { banners: true, afterCode: true }, [
      { id: 'misaligned', when: isChecked, code: 'SpaceBeforeStar' },
      { id: 'noSpaceAfterStar', when: isChecked, code: 'NoSpaceAfterStar' },
      { id: 'spaceBeforeTag', when: isChecked, code: 'SpaceAfterStar' },
    ]),
  ],
});
