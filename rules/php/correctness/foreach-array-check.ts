import { defineRule, type Node, withoutParentheses } from '../../../src/rule-api.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';
import { identityOf, isRequestArray } from '../../../src/analysis/variables/request-data.js';

export default defineRule({
  name: 'foreach-array-check',
  description:
    'Requires `is_array()` before a `foreach` over an element of the request, or over the result of `unserialize()` or `json_decode()`. Such a value can have any type, and `foreach` raises a warning on a string or on null.',
  language: 'php',
  messages: {
    unchecked: () => 'Check this value with `is_array()` first: it may not be an array.',
  },
  example: {
    bad: "<?php\nforeach ($_POST['tags'] as $tag) {\n    add($tag);\n}\n",
    good: "<?php\nforeach ((array) $_POST['tags'] as $tag) {\n    add($tag);\n}\n",
  },
  create({ document, report }) {
    const checked = new Set<string>();
    const doubtful = new Set<string>();
    const isDoubtful = (value: Node): boolean => {
      let node = withoutParentheses(value);
      if (node.kind === 'unary' && node.operator === '@') return isDoubtful(node.operand);
      if (node.kind === 'call') return ['unserialize', 'json_decode'].includes(calledFunction(document, node));
      if (node.kind === 'variable') return doubtful.size > 0 && doubtful.has(identityOf(document, node));
      if (node.kind === 'binary') return node.operator === '??' && isDoubtful(node.left);
      if (node.kind === 'ternary')
        return !/is_array/i.test(document.text(node.test)) && !!node.then && isDoubtful(node.then);
      while (node.kind === 'offset') node = node.target;
      return isRequestArray(node);
    };
    return {
      nodes: {
        assign({ left, right }) {
          if (left.kind !== 'variable') return;
          if (isDoubtful(right)) doubtful.add(identityOf(document, left));
          else if (doubtful.size > 0) doubtful.delete(identityOf(document, left));
        },
        call(node) {
          const value = /^is_(?:array|iterable)$/.test(calledFunction(document, node)) && argumentOf(node, 0);
          if (value) checked.add(identityOf(document, value));
        },
        foreach({ source }) {
          if (!isDoubtful(source) || checked.has(identityOf(document, source))) return;
          report({ at: source, id: 'unchecked' });
        },
      },
    };
  },
});
