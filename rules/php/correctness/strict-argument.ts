import { argumentOf, calledFunction, isShadowed, positionalValues } from '../../../src/analysis/calls.js';
import { defineRule, type NodeOf, option, quote } from '../../../src/rule-api.js';

/** By function, the numbers of arguments with which it is not strict. `$strict` comes after the last. */
const LOOSE_WITH: ReadonlyMap<string, readonly number[]> = new Map([
  ['array_keys', [2]],
  ['array_search', [2]],
  ['base64_decode', [1]],
  ['in_array', [2]],
  ['mb_detect_encoding', [1, 2]],
]);

/** `array_keys()` compares nothing unless it gets a value to look for. */
function needsStrict(name: string, call: NodeOf<'call'>): boolean {
  const { items } = call.arguments;
  if (items.length === 0 || items.some(({ spread }) => spread)) return false;
  return name !== 'array_keys' || argumentOf(call, 1, 'filter_value') !== undefined;
}

export default defineRule({
  name: 'strict-argument',
  description:
    'Requires the `$strict` argument of `in_array()` and the other built-in functions that have one. Without it they accept values of another type, or malformed input. There is no fix, since the result may change.',
  language: 'php',
  options: {
    onlyTrue: option.boolean(false, 'Accepts no other value than `true`, and checks calls with named arguments too.'),
  },
  messages: {
    missing: ({ name }: { name: string }) => `Pass \`true\` for \`$strict\` to ${quote(`${name}()`)}.`,
    notTrue: ({ name }: { name: string; isFalse: boolean }) =>
      `Change the \`$strict\` argument of ${quote(`${name}()`)} to \`true\`.`,
  },
  example: { bad: '<?php\n$isKnown = in_array($id, $ids);\n', good: '<?php\n$isKnown = in_array($id, $ids, true);\n' },
  create: ({ document: php, options, report }) => ({
    inStrings: true,
    nodes: {
      call(node) {
        const name = calledFunction(php, node);
        const counts = LOOSE_WITH.get(name);
        if (!counts || isShadowed(php, node)) return;
        const isLoose = options.onlyTrue
          ? needsStrict(name, node)
          : counts.includes(positionalValues(node)?.length ?? 0);
        if (!isLoose) return;
        const strict = argumentOf(node, counts.at(-1)!, 'strict');
        const value = strict?.kind === 'literal' ? strict.value : undefined;
        if (!strict) return report({ at: node.callee, id: 'missing', facts: { name } });
        const at = php.tokens.span(php.tokens.previous(strict.parent!.first), strict.last);
        if (value !== 'true') report({ at, id: 'notTrue', facts: { name, isFalse: value === 'false' } });
      },
    },
  }),
});
