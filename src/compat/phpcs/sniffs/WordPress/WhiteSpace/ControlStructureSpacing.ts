import blankLineAfterControl, { type EndFacts } from '../../../../../../rules/php/layout/blank-line-after-control.js';
import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import paddedControlHeader from '../../../../../../rules/php/layout/padded-control-header.js';
import { defineSniff, property, use, WRONG_SPACE } from '../../../sniff.js';

/**
 * The sniff stops at a misplaced opening brace, and looks past a comment behind the closing one only if that marks the
 * end, as `// End if.` does.
 */
const endsBody = ({ next, comment, opensBelow }: EndFacts): boolean =>
  next === 'bodyEnd' && !opensBelow && (comment === '' || /^\/\/ ?end/i.test(comment));

export default defineSniff('WordPress.WhiteSpace.ControlStructureSpacing', {
  properties: {
    blank_line_check: property.boolean(false),
    blank_line_after_check: property.boolean(true),
    space_before_colon: property.text('required', { samples: ['forbidden', 'optional'] }),
  },
  uses: ({ blank_line_check: checksBodies, blank_line_after_check: checksEnds, space_before_colon: colon }) => [
    use(paddedControlHeader, { beforeColon: colon === 'required' ? 'space' : colon === 'forbidden' ? 'none' : 'any' }, [
      { id: 'afterKeyword', when: { after: 'nothing' }, code: 'NoSpaceAfterStructureOpen' },
      {
        id: 'afterKeyword',
        when: { after: 'nothing', isBare: false, besideComment: false },
        code: 'NoSpaceBeforeOpenParenthesis',
      },
      { id: 'afterKeyword', when: { after: WRONG_SPACE }, code: 'ExtraSpaceBeforeOpenParenthesis' },
      { id: 'afterOpener', when: { after: 'nothing' }, code: 'NoSpaceAfterOpenParenthesis' },
      { id: 'afterOpener', when: { after: WRONG_SPACE }, code: 'ExtraSpaceAfterOpenParenthesis' },
      { id: 'beforeCloser', when: { before: 'nothing' }, code: 'NoSpaceBeforeCloseParenthesis' },
      { id: 'beforeCloser', when: { before: WRONG_SPACE }, code: 'ExtraSpaceBeforeCloseParenthesis' },
      { id: 'afterCloser', when: { after: 'nothing' }, code: 'NoSpaceAfterCloseParenthesis' },
      { id: 'afterCloser', when: { after: WRONG_SPACE }, code: 'ExtraSpaceAfterCloseParenthesis' },
      { id: 'beforeColon', when: { spaces: 1 }, code: 'NoSpaceBetweenStructureColon' },
      { id: 'beforeColon', when: { spaces: 0 }, code: 'SpaceBetweenStructureColon' },
      { id: 'notBeside', code: 'OpenBraceNotSameLine' },
    ]),
    use(
      blockPadding,
      {},
      checksBodies
        ? [
            { id: 'blankAtStart', when: { body: 'control', followsOpener: true }, code: 'BlankLineAfterStart' },
            { id: 'blankAtEnd', when: { body: 'control', followsComment: false }, code: 'BlankLineBeforeEnd' },
          ]
        : [],
    ),
    use(
      blankLineAfterControl,
      { match: true, allowSharedLines: false },
      checksEnds
        ? [
            { id: 'extraBlankLine', when: endsBody, code: 'BlankLineAfterEnd' },
            { id: 'sharedLine', when: endsBody, code: 'BlankLineAfterEnd' },
          ]
        : [],
      { required: false },
    ),
  ],
  // To turn `block-padding` on by name is to ask for that check.
  settingsFor: () => ({ blank_line_check: 'true' }),
});
