import {
  defineRule,
  isIntegerKey,
  type NodeOf,
  option,
  type PhpFile,
  quote,
  quoteWhole,
  replace,
  Token,
} from '../../../src/rule-api.js';

/** The same variable in the `{$...}` form. */
function withBraces(php: PhpFile, node: NodeOf<'interpolation'>): string {
  const text = php.text(node);
  if (node.syntax === 'dollar-braces') return /^\$\{\w+[[}]/.test(text) ? `{$${text.slice(2)}` : `{${text}}`;
  const quoted = text.replace(/\[([^$].*)\]$/, (whole, key: string) => (isIntegerKey(key) ? whole : `['${key}']`));
  return `{${quoted}}`;
}

export default defineRule({
  name: 'interpolation-braces',
  description:
    'Requires the `{$name}` form for a variable in a string, in place of the forms that the options forbid. The braces show exactly where the variable ends.',
  language: 'php',
  options: {
    bare: option.boolean(false, 'Reports `"$name"`. Heredocs are left alone.'),
    dollarOutside: option.boolean(true, 'Reports `"${name}"`, which PHP 8.2 deprecates.'),
    secondIndex: option.boolean(false, 'Reports `"$grid[0][1]"`, where PHP reads only the first index.'),
  },
  messages: {
    wrongForm: ({ code, wanted }: { code: string; wanted: string; isComputed: boolean }) =>
      `Write ${quoteWhole(wanted)}, not ${quote(code)}.`,
    secondIndex: ({ code }: { code: string }) =>
      `PHP reads only ${quote(code)} and prints the next bracket: put braces around what you mean.`,
  },
  example: { bad: '<?php\necho "Sent to ${city}";\n', good: '<?php\necho "Sent to {$city}";\n' },
  create: ({ document, options, report }) => ({
    inStrings: true,
    nodes: {
      interpolation(node) {
        const { tokens } = document;
        if (node.syntax === 'braces') return;
        const isSimple = node.syntax === 'simple';
        if (isSimple && options.secondIndex && node.expression.kind === 'offset') {
          if (tokens.kind(node.last + 1) === Token.StringText && tokens.text(node.last + 1)[0] === '[') {
            return report({ at: node, id: 'secondIndex', facts: { code: document.text(node) } });
          }
        }
        const isWanted = isSimple
          ? options.bare && tokens.kind(node.parent!.first) === Token.Quote
          : options.dollarOutside;
        if (!isWanted) return;
        const wanted = withBraces(document, node);
        report({
          at: node,
          id: 'wrongForm',
          facts: { code: document.text(node), wanted, isComputed: wanted.startsWith('{${') },
          fix: () => replace(document.span(node), wanted),
        });
      },
    },
  }),
});
