import anonymousClassHeader from '../../../../../../rules/php/layout/anonymous-class-header.js';
import argumentCommas from '../../../../../../rules/php/layout/argument-commas.js';
import blockPadding from '../../../../../../rules/php/layout/block-padding.js';
import braceStyle from '../../../../../../rules/php/layout/brace-style.js';
import callSpacing from '../../../../../../rules/php/layout/call-spacing.js';
import multiLineCall from '../../../../../../rules/php/layout/multi-line-call.js';
import { classHeaderUse } from '../../../families/classes.js';
import { INDENT, indentUse, isListLineOf } from '../../../families/indent.js';
import { defineSniff, use, WRONG_SPACE } from '../../../sniff.js';

const OWNER = 'anonymous class';

export default defineSniff('PSR12.Classes.AnonClassDeclaration', {
  properties: { indent: INDENT },
  uses: ({ indent }) => [
    use(anonymousClassHeader, { spaceBeforeArguments: true }, [
      { id: 'afterKeyword', code: 'SpaceAfterKeyword' },
      { id: 'breakAfterKeyword', code: 'SpaceAfterKeyword' },
      { id: 'beforeBrace', when: { followsKeyword: true }, code: 'SpaceAfterKeyword' },
    ]),
    classHeaderUse(true),
    use(braceStyle, { classes: 'next-line' }, [
      { id: 'notBelow', when: { body: OWNER }, code: 'OpenBraceSameLine' },
      { id: 'tooFarBelow', when: { body: OWNER }, code: 'OpenBraceLine' },
    ]),
    use(blockPadding, {}, [{ id: 'blankAtEnd', when: { body: OWNER }, code: 'CloseBraceAfterBody' }]),
    use(callSpacing, { splitBy: 'arguments', spacesAfterOpen: 0, spacesBeforeClose: 0 }, [
      { id: 'afterOpener', when: { callee: OWNER }, code: 'SpaceAfterOpenBracket' },
      { id: 'beforeCloser', when: { callee: OWNER }, code: 'SpaceBeforeCloseBracket' },
      { id: 'insideEmpty', when: { callee: OWNER }, code: 'SpaceAfterOpenBracket' },
      { id: 'insideEmpty', when: { callee: OWNER }, code: 'SpaceBeforeCloseBracket' },
    ]),
    use(argumentCommas, {}, [
      { id: 'spaceBefore', when: { callee: 'anonymousClass' }, code: 'SpaceBeforeComma' },
      { id: 'leadingComma', when: { callee: 'anonymousClass' }, code: 'SpaceBeforeComma' },
      { id: 'afterComma', when: { callee: 'anonymousClass', after: 'nothing' }, code: 'NoSpaceAfterComma' },
      { id: 'afterComma', when: { callee: 'anonymousClass', after: WRONG_SPACE }, code: 'TooMuchSpaceAfterComma' },
    ]),
    // The sniff checks the arguments as if they were parameters.
    use(multiLineCall, { splitBy: 'arguments', allowSharedLines: false }, [
      { id: 'firstBesideOpener', when: { owner: OWNER }, code: 'FirstParamSpacing' },
      { id: 'sharedLine', when: { owner: OWNER }, code: 'OneParamPerLine' },
      { id: 'blankLine', when: { owner: OWNER }, code: 'EmptyLine' },
      { id: 'closerBesideLast', when: { owner: OWNER }, code: 'CloseBracketLine' },
      { id: 'detached', when: ({ owner, count }) => owner === OWNER && count > 1, code: 'OneParamPerLine' },
    ]),
    indentUse(
      {
        Indent: isListLineOf(OWNER),
        InterfaceWrongIndent: ({ part, owner }) => part === 'interface' && owner === OWNER,
      },
      { anonymousClasses: indent },
      { splitBy: 'arguments' },
    ),
  ],
});
