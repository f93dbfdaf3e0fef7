import callOpeningIndent from '../../../../../../rules/php/layout/call-opening-indent.js';
import callSemicolon from '../../../../../../rules/php/layout/call-semicolon.js';
import callSpacing from '../../../../../../rules/php/layout/call-spacing.js';
import multiLineCall from '../../../../../../rules/php/layout/multi-line-call.js';
import { DEFAULT_INDENT, INDENT, indentUse, isListLineOf } from '../../../families/indent.js';
import { defineSniff, property, use } from '../../../sniff.js';

/** The sniff overlooks a call of a string, and leaves anonymous classes to their own sniff. */
const callee = 'callable';

export default defineSniff('PSR2.Methods.FunctionCallSignature', {
  properties: {
    indent: INDENT,
    allowMultipleArguments: property.boolean(false),
    requiredSpacesAfterOpen: property.integer(0),
    requiredSpacesBeforeClose: property.integer(0),
  },
  uses: ({
    indent,
    allowMultipleArguments,
    requiredSpacesAfterOpen: spacesAfterOpen,
    requiredSpacesBeforeClose: spacesBeforeClose,
  }) => [
    use(callSpacing, { spacesAfterOpen, spacesBeforeClose }, [
      { id: 'beforeOpener', when: { callee }, code: 'SpaceBeforeOpenBracket' },
      { id: 'afterOpener', when: { callee }, code: 'SpaceAfterOpenBracket' },
      { id: 'beforeCloser', when: { callee }, code: 'SpaceBeforeCloseBracket' },
      { id: 'insideEmpty', when: { callee }, code: 'SpaceAfterOpenBracket' },
      { id: 'insideEmpty', when: { callee }, code: 'SpaceBeforeCloseBracket' },
    ]),
    use(callSemicolon, {}, [{ id: 'beforeSemicolon', when: { callee }, code: 'SpaceAfterCloseBracket' }]),
    use(callOpeningIndent, { size: indent ?? DEFAULT_INDENT }, [
      { id: 'partialLevel', when: { callee }, code: 'OpeningIndent' },
    ]),
    use(multiLineCall, { allowSharedLines: allowMultipleArguments }, [
      { id: 'firstBesideOpener', when: { owner: callee }, code: 'ContentAfterOpenBracket' },
      { id: 'sharedLine', when: { owner: callee }, code: 'MultipleArguments' },
      { id: 'blankLine', when: { owner: callee, isBeforeFirstArgument: true }, code: 'FirstArgumentPosition' },
      { id: 'blankLine', when: { owner: callee, isBeforeFirstArgument: false }, code: 'EmptyLine' },
      { id: 'closerBesideLast', when: { owner: callee }, code: 'CloseBracketLine' },
      {
        id: 'closerBesideLast',
        when: { owner: callee, hasOpeningIndent: false, followsString: false },
        code: 'Indent',
      },
      { id: 'detached', when: { owner: callee }, code: 'CloseBracketLine' },
      {
        id: 'detached',
        when: ({ owner, count }) => owner === callee && count > 1 && !allowMultipleArguments,
        code: 'MultipleArguments',
      },
    ]),
    indentUse({ Indent: isListLineOf(callee) }, { arguments: indent }),
  ],
});
