import { defineRule, option } from '../../../src/rule-api.js';
import { calleeOf, callListeners, isSplitCall, SPLIT_BY } from '../../../src/analysis/layout/call-lists.js';
import { checkSplitList, SPLIT_LIST_MESSAGES } from '../../../src/analysis/layout/split-lists.js';

export default defineRule({
  name: 'multi-line-call',
  description:
    'Requires each argument of a split call, and its closing parenthesis, to be on a line of its own. No argument is then overlooked, and a change to one touches only its line. By default, one argument that spans lines, such as a closure or an array, does not split the call.',
  language: 'php',
  options: { allowSharedLines: option.boolean(false, 'Several arguments may share a line.'), splitBy: SPLIT_BY },
  messages: SPLIT_LIST_MESSAGES,
  example: {
    bad: '<?php\nship($order,\n    $address, $date);\n',
    good: '<?php\nship(\n    $order,\n    $address,\n    $date\n);\n',
  },
  create(context) {
    const { tokens } = context.document;
    return {
      nodes: callListeners(tokens, (call) => {
        if (!isSplitCall(tokens, call, context.options.splitBy)) return;
        checkSplitList(context, {
          anchor: call.name,
          opener: call.opener,
          items: call.items,
          noun: 'argument',
          mayShareLines: context.options.allowSharedLines,
          owner: calleeOf(tokens, call),
        });
      }),
    };
  },
});
