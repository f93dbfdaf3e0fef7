import { defineRule, type Node, option } from '../../../src/rule-api.js';

/** Larger keys, such as HTTP statuses and years, are codes and not positions. */
const LAST_POSITION = 99;

const isNegative = (node: Node | null): node is Node =>
  node?.kind === 'unary' && node.operator === '-' && node.operand.kind === 'number';

export default defineRule({
  name: 'array-indexes',
  description:
    'Forbids negative numbers as array indexes, and warns of an array whose keys count up from a number other than 0. Readers expect positions to start at 0, and functions such as `array_merge()` and `sort()` renumber them from there.',
  language: 'php',
  options: { fromZero: option.boolean(true, 'Warns of an array whose keys count up from a number other than 0.') },
  messages: {
    negativeIndex: () => 'Do not use a negative number as an index.',
    notFromZero: () => 'Start the keys of this array at 0.',
  },
  example: { bad: "<?php\n$steps = [1 => 'pack', 2 => 'ship'];\n", good: "<?php\n$steps = ['pack', 'ship'];\n" },
  create({ document, options, report }) {
    const checkSign = (index: Node | null): void => {
      if (isNegative(index)) report({ at: index, id: 'negativeIndex' });
    };
    return {
      nodes: {
        offset: ({ index }) => checkSign(index),
        entry: ({ key }) => checkSign(key),
        array({ items }) {
          const head = items[0]?.key;
          if (!options.fromZero || head?.kind !== 'number' || items.length < 2) return;
          const start = Number(document.text(head));
          if (
            start < 1 ||
            start > LAST_POSITION ||
            !items.every((item, index) => !item!.key || document.text(item!.key) === String(start + index))
          )
            return;
          report({ at: head, id: 'notFromZero', advisory: true });
        },
      },
    };
  },
});
