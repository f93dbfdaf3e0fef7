import { calledFunction, isShadowed, positionalValues } from '../../../src/analysis/calls.js';
import { defineRule, quote } from '../../../src/rule-api.js';

/** By function, the numbers of arguments with which it is not strict. */
const LOOSE_WITH: ReadonlyMap<string, readonly number[]> = new Map([
  ['array_keys', [2]],
  ['array_search', [2]],
  ['base64_decode', [1]],
  ['in_array', [2]],
  ['mb_detect_encoding', [1, 2]],
]);

export default defineRule({
  name: 'strict-argument',
  description:
    'Requires the `$strict` argument of `in_array()` and the other built-in functions that have one. Without it they accept values of another type, or malformed input. There is no fix, since the result may change.',
  language: 'php',
  messages: { missing: ({ name }: { name: string }) => `Pass \`true\` for \`$strict\` to ${quote(`${name}()`)}.` },
  example: { bad: '<?php\n$isKnown = in_array($id, $ids);\n', good: '<?php\n$isKnown = in_array($id, $ids, true);\n' },
  create: ({ document: php, report }) => ({
    inStrings: true,
    nodes: {
      call(node) {
        const name = calledFunction(php, node);
        if (LOOSE_WITH.get(name)?.includes(positionalValues(node)?.length ?? 0) && !isShadowed(php, node))
          report({ at: node.callee, id: 'missing', facts: { name } });
      },
    },
  }),
});
