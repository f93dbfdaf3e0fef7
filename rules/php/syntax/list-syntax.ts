import { defineRule, type Node, type NodeOf, option } from '../../../src/rule-api.js';
import { respell } from '../../../src/analysis/array-brackets.js';

function withInnerLists(list: NodeOf<'list'>): NodeOf<'list'>[] {
  return [list, ...list.items.flatMap((item) => (item?.value.kind === 'list' ? withInnerLists(item.value) : []))];
}

const outermost = (list: Node): Node => (list.parent!.kind === 'entry' ? outermost(list.parent!.parent!) : list);

export default defineRule({
  name: 'list-syntax',
  description: 'Unpacks arrays one way: `[$a, $b]` or `list($a, $b)`. The short form is not asked of PHP before 7.1.',
  language: 'php',
  options: { syntax: option.choice(['short', 'long'], 'short', 'The form to use.') },
  example: { bad: '<?php\nlist($width, $height) = $size;\n', good: '<?php\n[$width, $height] = $size;\n' },
  phpcs: { 'SlevomatCodingStandard.PHP.ShortList': { options: { syntax: 'short' } } },
  create: ({ document: { tokens }, options, phpVersion, report }) => ({
    nodes: {
      list(node) {
        if (node.short === (options.syntax === 'short') || (!node.short && phpVersion < 701)) return;
        report({
          at: node.first,
          message: node.short ? 'Write `list()`, not `[]`.' : 'Write `[]`, not `list()`.',
          phpcs: node.short ? undefined : 'SlevomatCodingStandard.PHP.ShortList.LongListUsed',
          // PHP does not let the two forms nest, so the outermost list changes them all.
          fix: () =>
            outermost(node) === node ? withInnerLists(node).flatMap((list) => respell(tokens, list)) : undefined,
        });
      },
    },
  }),
});
