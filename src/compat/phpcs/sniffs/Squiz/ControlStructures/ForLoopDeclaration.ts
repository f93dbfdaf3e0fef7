import controlParentheses from '../../../../../../rules/php/layout/control-parentheses.js';
import forSpacing from '../../../../../../rules/php/layout/for-spacing.js';
import { ANY_SPACE, defineSniff, property, use } from '../../../sniff.js';

export default defineSniff('Squiz.ControlStructures.ForLoopDeclaration', {
  properties: {
    requiredSpacesAfterOpen: property.integer(0),
    requiredSpacesBeforeClose: property.integer(0),
    ignoreNewlines: property.boolean(false),
  },
  warnings: ['NoOpenBracket'],
  otherCodes: ['NoOpenBracket'],
  uses: ({
    requiredSpacesAfterOpen: spacesAfterOpen,
    requiredSpacesBeforeClose: spacesBeforeClose,
    ignoreNewlines,
  }) => [
    use(
      controlParentheses,
      {
        spacesAfterOpen,
        spacesBeforeClose,
        split: ignoreNewlines ? 'any' : 'first-line',
        allowCloserOnOwnLine: ignoreNewlines,
      },
      [
        { id: 'afterOpener', when: { structure: 'for' }, code: 'SpacingAfterOpen' },
        { id: 'beforeCloser', when: { structure: 'for' }, code: 'SpacingBeforeClose' },
      ],
    ),
    use(forSpacing, { allowLineBreaks: ignoreNewlines }, [
      { id: 'beforeSemicolon', when: { position: 'first' }, code: 'SpacingBeforeFirst' },
      { id: 'beforeSemicolon', when: { position: 'second' }, code: 'SpacingBeforeSecond' },
      { id: 'afterSemicolon', when: { position: 'first', after: 'nothing' }, code: 'NoSpaceAfterFirst' },
      { id: 'afterSemicolon', when: { position: 'second', after: 'nothing' }, code: 'NoSpaceAfterSecond' },
      { id: 'afterSemicolon', when: { position: 'first', after: ANY_SPACE }, code: 'SpacingAfterFirst' },
      { id: 'afterSemicolon', when: { position: 'second', after: ANY_SPACE }, code: 'SpacingAfterSecond' },
    ]),
  ],
});
