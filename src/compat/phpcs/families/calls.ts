// What the sniffs share that check the layout of calls.
import callOpeningIndent from '../../../../rules/php/layout/call-opening-indent.js';
import callSemicolon from '../../../../rules/php/layout/call-semicolon.js';
import callSpacing from '../../../../rules/php/layout/call-spacing.js';
import multiLineCall from '../../../../rules/php/layout/multi-line-call.js';
import type { Callee, SplitBy } from '../../../analysis/layout/call-lists.js';
import type { Property } from '../property.js';
import { property, type SniffDefinition, use } from '../sniff.js';
import { DEFAULT_INDENT, INDENT, indentUse, isListLineOf } from './indent.js';

/** The sniffs overlook a call of a string. */
const callee: readonly Callee[] = ['callable', 'anonymous class'];
const isChecked = (owner: string): boolean => callee.some((each) => each === owner);

interface Differences {
  readonly splitBy: SplitBy;
  readonly allowMultipleArguments: boolean;
}

type CallProperties = Record<'requiredSpacesAfterOpen' | 'requiredSpacesBeforeClose', Property<number>> & {
  indent: typeof INDENT;
  allowMultipleArguments: Property<boolean>;
};

export function callSignature({ splitBy, ...defaults }: Differences): SniffDefinition<CallProperties> {
  return {
    properties: {
      indent: INDENT,
      allowMultipleArguments: property.boolean(defaults.allowMultipleArguments),
      requiredSpacesAfterOpen: property.integer(0),
      requiredSpacesBeforeClose: property.integer(0),
    },
    uses: ({
      indent,
      allowMultipleArguments,
      requiredSpacesAfterOpen: spacesAfterOpen,
      requiredSpacesBeforeClose: spacesBeforeClose,
    }) => [
      use(callSpacing, { splitBy, spacesAfterOpen, spacesBeforeClose }, [
        { id: 'beforeOpener', when: { callee }, code: 'SpaceBeforeOpenBracket' },
        { id: 'afterOpener', when: { callee }, code: 'SpaceAfterOpenBracket' },
        { id: 'beforeCloser', when: { callee }, code: 'SpaceBeforeCloseBracket' },
        { id: 'insideEmpty', when: { callee }, code: 'SpaceAfterOpenBracket' },
        { id: 'insideEmpty', when: { callee }, code: 'SpaceBeforeCloseBracket' },
      ]),
      use(callSemicolon, {}, [{ id: 'beforeSemicolon', when: { callee }, code: 'SpaceAfterCloseBracket' }]),
      use(callOpeningIndent, { splitBy, size: indent ?? DEFAULT_INDENT }, [
        { id: 'partialLevel', when: { callee }, code: 'OpeningIndent' },
      ]),
      use(multiLineCall, { splitBy, allowSharedLines: allowMultipleArguments }, [
        { id: 'firstBesideOpener', when: { owner: callee }, code: 'ContentAfterOpenBracket' },
        { id: 'sharedLine', when: { owner: callee }, code: 'MultipleArguments' },
        { id: 'blankLine', when: { owner: callee, isBeforeFirstArgument: true }, code: 'FirstArgumentPosition' },
        { id: 'blankLine', when: { owner: callee, isBeforeFirstArgument: false }, code: 'EmptyLine' },
        { id: 'closerBesideLast', when: { owner: callee }, code: 'CloseBracketLine' },
        // The sniffs want the line of the closing parenthesis under the call, whatever starts it.
        { id: 'closerBesideLast', when: { owner: callee, isUnderOpening: false }, code: 'Indent' },
        { id: 'detached', when: { owner: callee }, code: 'CloseBracketLine' },
        {
          id: 'detached',
          when: ({ owner, count }) => isChecked(owner) && count > 1 && !allowMultipleArguments,
          code: 'MultipleArguments',
        },
      ]),
      indentUse(
        {
          Indent: (part, facts) => part.besideCloser !== true && callee.some((each) => isListLineOf(each)(part, facts)),
        },
        { arguments: indent, anonymousClasses: indent },
        { splitBy },
      ),
    ],
  };
}
