import { defineRule, type Node, type NodeOf, option } from '../../../src/rule-api.js';
import { respell } from '../../../src/analysis/array-brackets.js';

function withInnerLists(list: NodeOf<'list'>): NodeOf<'list'>[] {
  return [list, ...list.items.flatMap((item) => (item?.value.kind === 'list' ? withInnerLists(item.value) : []))];
}

const outermost = (list: Node): Node => (list.parent!.kind === 'entry' ? outermost(list.parent!.parent!) : list);

export default defineRule({
  name: 'list-syntax',
  description:
    'Requires one form for unpacking arrays: `[$a, $b]` or `list($a, $b)`. The two mean the same, and PHP does not allow one inside the other. The short form is not required before PHP 7.1.',
  language: 'php',
  options: { syntax: option.choice(['short', 'long'], 'short', 'The form to use.') },
  messages: {
    shortSyntax: () => 'Write `list()`, not `[]`.',
    longSyntax: () => 'Write `[]`, not `list()`.',
  },
  example: { bad: '<?php\nlist($width, $height) = $size;\n', good: '<?php\n[$width, $height] = $size;\n' },
  create: ({ document: { tokens }, options, phpVersion, report }) => ({
    nodes: {
      list(node) {
        if (node.short === (options.syntax === 'short') || (!node.short && phpVersion < 701)) return;
        report({
          at: node.first,
          id: node.short ? 'shortSyntax' : 'longSyntax',
          // PHP does not let the two forms nest, so the outermost list changes them all.
          fix: () =>
            outermost(node) === node ? withInnerLists(node).flatMap((list) => respell(tokens, list)) : undefined,
        });
      },
    },
  }),
});
