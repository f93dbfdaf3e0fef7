import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { innerText } from '../../../src/analysis/string-literals.js';
import { defineRule, type Node, option, quote, type Tokens, visit } from '../../../src/rule-api.js';

const FIRING_FUNCTIONS = new Set(['apply_filters', 'apply_filters_ref_array', 'do_action', 'do_action_ref_array']);

/** The text that a name is built from, as written. Keys of arrays and arguments of calls are no part of the name. */
function fixedTextOf(tokens: Tokens, name: Node): string {
  let text = '';
  visit(name, (node) => {
    if (node.parent?.kind === 'offset' && node.parent.index === node) return false;
    if (node.kind === 'string') text += innerText(tokens.text(node.first));
    else if (node.kind === 'stringText') text += tokens.text(node.first);
    return node.kind === 'interpolated'
      ? node.form === 'quoted'
      : node.kind !== 'arguments' && node.kind !== 'interpolation';
  });
  return text;
}

export default defineRule({
  name: 'hook-name',
  description:
    'Requires the names of actions and filters to be in lower case, with underscores between words. Other plugins have to spell them exactly. It checks where a hook is fired, and has no fix, since a new name would lose its callbacks.',
  language: 'php',
  options: { separators: option.string('', 'Other characters that may stand between words, such as `/-`.') },
  messages: {
    notLowerCase: () => 'Write the name of the hook in lower case.',
    separator: ({ sign }: { sign: string }) =>
      `Separate the words of a hook's name with \`_\`, not with ${quote(sign)}.`,
  },
  example: { bad: "<?php\ndo_action( 'shop-orderPaid' );\n", good: "<?php\ndo_action( 'shop_order_paid' );\n" },
  create: ({ document: php, options, report }) => ({
    nodes: {
      call(node) {
        const name = FIRING_FUNCTIONS.has(calledFunction(php, node)) && argumentOf(node, 0, 'hook_name');
        if (!name) return;
        const text = fixedTextOf(php.tokens, name);
        if (/[A-Z]/.test(text)) report({ at: name.first, id: 'notLowerCase' });
        const sign = text.match(/\W/gu)?.find((each) => !options.separators.includes(each));
        if (sign) report({ at: name.first, id: 'separator', facts: { sign } });
      },
    },
  }),
});
