import { calledFunction, isShadowed, makesClosure } from '../../../src/analysis/calls.js';
import { SIMPLER_CALLS } from '../../../src/analysis/simpler-calls.js';
import { defineRule, option, quote, quoteWhole, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'simpler-call',
  description:
    'Forbids calls of built-in functions where an operator, a cast, a constant or a newer call does the job. That form says more directly what is meant. There is no fix, since the two can differ for unusual values.',
  language: 'php',
  options: { ignore: option.list([], 'The functions to leave alone, in lower case.') },
  messages: {
    simpler: ({ name, replacement }: { name: string; replacement: string; hasTrailingComma: boolean }) =>
      `Use ${quoteWhole(replacement)} in place of this call of ${quote(`${name}()`)}.`,
  },
  sameFaultAs: { simpler: ['function-aliases', 'forbidden-calls'] },
  example: { bad: '<?php\n$page = intval($input);\n', good: '<?php\n$page = (int) $input;\n' },
  create: ({ document: php, options, report }) => ({
    inStrings: true,
    nodes: {
      call(node) {
        const name = calledFunction(php, node);
        const replacementOf = SIMPLER_CALLS.get(name);
        if (!replacementOf || options.ignore.includes(name)) return;
        const { items, last } = node.arguments;
        if (makesClosure(php, node) || items.some((item) => item.name || item.spread)) return;
        const replacement = replacementOf({ php, node, values: items.map(({ value }) => value) });
        if (replacement && !isShadowed(php, node))
          report({
            at: node.callee,
            id: 'simpler',
            facts: { name, replacement, hasTrailingComma: php.tokens.kind(php.tokens.previous(last)) === Token.Comma },
          });
      },
    },
  }),
});
