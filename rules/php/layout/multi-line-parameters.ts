import { defineRule, each, type FunctionLike, type NodeOf, option } from '../../../src/rule-api.js';
import {
  DECLARATION_SNIFFS,
  declarationCodes,
  isSplitList,
  listsOf,
  SIGNATURES,
} from '../../../src/analysis/layout/signatures.js';
import { checkSplitList, type SplitFault } from '../../../src/analysis/layout/split-lists.js';

const [SQUIZ, PEAR] = DECLARATION_SNIFFS;

function codesOf(fault: SplitFault, prefix: '' | 'Use'): string[] {
  if (fault === 'firstBeside') return [`${SQUIZ}.${prefix}FirstParamSpacing`];
  if (fault === 'sharedLine') return [`${SQUIZ}.${prefix}OneParamPerLine`];
  if (fault === 'closerBeside') return declarationCodes(`${prefix}CloseBracketLine`);
  return fault === 'blankLine' ? declarationCodes('EmptyLine') : [];
}

export default defineRule({
  name: 'multi-line-parameters',
  description:
    'Once the parameters of a function, or the variables that a closure uses, are split over lines, gives each a ' +
    'line of its own, and the closing parenthesis too.',
  language: 'php',
  options: { arrowFunctions: option.boolean(false, 'Also checks the parameters of arrow functions.') },
  example: {
    bad: '<?php\nfunction ship($order,\n    $address) {\n}\n',
    good: '<?php\nfunction ship(\n    $order,\n    $address\n) {\n}\n',
  },
  phpcs: { [SQUIZ]: {}, [PEAR]: {} },
  create(context) {
    const { tokens } = context.document;

    function check(list: NodeOf<'parameters' | 'closureUses'>, owner: FunctionLike): void {
      if (!isSplitList(tokens, list)) return;
      const isUse = list.kind === 'closureUses';
      checkSplitList(context, {
        anchor: owner.keyword,
        opener: list.first,
        items: list.items,
        noun: isUse ? 'variable' : 'parameter',
        mayShareLines: false,
        codesOf: (fault) => (owner.kind === 'arrowFunction' ? [] : codesOf(fault, isUse ? 'Use' : '')),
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
