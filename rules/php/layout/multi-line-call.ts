import { defineRule, option } from '../../../src/rule-api.js';
import { ANONYMOUS_CLASS } from '../../../src/analysis/layout/brace-codes.js';
import { CALL_SNIFF, callCodes, callListeners, isSplitCall } from '../../../src/analysis/layout/call-lists.js';
import { checkSplitList, type SplitFault } from '../../../src/analysis/layout/split-lists.js';

const CODES: Record<SplitFault, string> = {
  firstBeside: 'ContentAfterOpenBracket',
  firstTooLow: 'FirstArgumentPosition',
  sharedLine: 'MultipleArguments',
  blankLine: 'EmptyLine',
  closerBeside: 'CloseBracketLine',
  closerLineIndent: 'Indent',
  adrift: 'CloseBracketLine',
};

export default defineRule({
  name: 'multi-line-call',
  description:
    'Once the arguments of a call are split over lines, gives each a line of its own, and the closing parenthesis ' +
    'too. One argument that spans lines, such as a closure or an array, does not split the list.',
  language: 'php',
  options: { allowSharedLines: option.boolean(false, 'Several arguments may share a line.') },
  example: {
    bad: '<?php\nship($order,\n    $address, $date);\n',
    good: '<?php\nship(\n    $order,\n    $address,\n    $date\n);\n',
  },
  phpcs: { [CALL_SNIFF]: { properties: { allowMultipleArguments: 'allowSharedLines' } }, [ANONYMOUS_CLASS]: {} },
  create(context) {
    const { tokens } = context.document;
    return {
      nodes: callListeners(tokens, (call) => {
        if (!isSplitCall(tokens, call)) return;
        checkSplitList(context, {
          anchor: call.name,
          opener: call.opener,
          items: call.items,
          noun: 'argument',
          mayShareLines: context.options.allowSharedLines,
          codesOf: (fault) => callCodes(tokens, call, CODES[fault]),
        });
      }),
    };
  },
});
