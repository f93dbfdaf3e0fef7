import { defineRule, option, quote, stringValue, Token } from '../../../src/rule-api.js';
import { concatenated } from '../../../src/analysis/string-literals.js';
import { argumentOf, calledFunction } from '../../../src/analysis/calls.js';

export default defineRule({
  name: 'template-delimiters',
  description:
    "Requires the framework's constants in place of literal braces where `str_replace()` searches for a template tag. The code then keeps working if the delimiters change.",
  language: 'php',
  heuristic: true,
  options: { left: option.string('LD', 'The constant for `{`.'), right: option.string('RD', 'The constant for `}`.') },
  messages: {
    literalBraces: ({ left, right }: { left: string; right: string }) =>
      `Write the braces of this tag as ${quote(left)} and ${quote(right)}.`,
  },
  example: {
    bad: "<?php\necho str_replace('{city}', $city, $page);\n",
    good: "<?php\necho str_replace(LD.'city'.RD, $city, $page);\n",
  },
  create: ({ document, options, report }) => ({
    nodes: {
      call(node) {
        const search = /^str_i?replace$/.test(calledFunction(document, node)) && argumentOf(node, 0, 'search');
        if (!search) return;
        const { tokens } = document;
        for (const value of search.kind === 'array' ? search.items.map((item) => item!.value) : [search]) {
          const parts = concatenated(value).map(
            (part) => (tokens.kind(part.first) === Token.String ? stringValue(tokens, part) : undefined) ?? 'name',
          );
          if (!/^\{\/?[a-z_][\w:-]*\}$/i.test(parts.join(''))) continue;
          report({ at: value, id: 'literalBraces', facts: { left: options.left, right: options.right } });
        }
      },
    },
  }),
});
