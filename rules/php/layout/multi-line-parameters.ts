import { defineRule, each, type FunctionLike, type NodeOf, option } from '../../../src/rule-api.js';
import { isSplitList, listsOf, SIGNATURES } from '../../../src/analysis/layout/signatures.js';
import { checkSplitList, SPLIT_LIST_MESSAGES } from '../../../src/analysis/layout/split-lists.js';

export default defineRule({
  name: 'multi-line-parameters',
  description:
    'Requires each item of a split list of parameters or closure variables, and its closing parenthesis, to be on a line of its own. No item is then overlooked, and a change to one touches only its line.',
  language: 'php',
  options: { arrowFunctions: option.boolean(false, 'Also checks the parameters of arrow functions.') },
  messages: SPLIT_LIST_MESSAGES,
  example: {
    bad: '<?php\nfunction ship($order,\n    $address) {\n}\n',
    good: '<?php\nfunction ship(\n    $order,\n    $address\n) {\n}\n',
  },
  create(context) {
    const { tokens } = context.document;

    function check(list: NodeOf<'parameters' | 'closureUses'>, owner: FunctionLike): void {
      if (!isSplitList(tokens, list)) return;
      checkSplitList(context, {
        anchor: owner.keyword,
        opener: list.first,
        items: list.items,
        noun: list.kind === 'closureUses' ? 'variable' : 'parameter',
        mayShareLines: false,
        owner: owner.kind === 'arrowFunction' ? 'arrow function' : 'function',
      });
    }

    return {
      nodes: {
        ...each(SIGNATURES, (node) => listsOf(node).forEach((list) => check(list, node))),
        arrowFunction: (node) => context.options.arrowFunctions && check(node.parameters, node),
      },
    };
  },
});
