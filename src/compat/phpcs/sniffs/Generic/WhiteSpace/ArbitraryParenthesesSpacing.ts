import bracketPadding from '../../../../../../rules/php/layout/bracket-padding.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** After these, the sniff takes parentheses for those of a call. */
const CALL_LIKE = /^(?:(?:include|require)(?:_once)?|throw|yield(?:\s+from)?|clone|\))$/i;

const isChecked = ({ brackets, follows }: { brackets: string; follows: string }): boolean =>
  brackets === 'group' && !CALL_LIKE.test(follows);

export default defineSniff('Generic.WhiteSpace.ArbitraryParenthesesSpacing', {
  properties: { spacing: property.integer(0), ignoreNewlines: property.boolean(false) },
  warnings: ['FoundEmpty'],
  otherCodes: ['FoundEmpty'],
  uses: ({ spacing, ignoreNewlines }) => [
    use(
      bracketPadding,
      { brackets: ['group'], groupSpaces: spacing, mayBreak: ignoreNewlines, spaceBeforeNot: false },
      [
        { id: 'afterOpener', when: isChecked, code: 'SpaceAfterOpen' },
        { id: 'beforeCloser', when: isChecked, code: 'SpaceBeforeClose' },
      ],
    ),
  ],
});
