import { islandsOf } from '../../../src/analysis/islands.js';
import { defineRule, option, Token } from '../../../src/rule-api.js';

/** A no-break space is printed like any other. */
const UNSEEN = /^[\t\r\n\p{Z}]*$/u;

export default defineRule({
  name: 'file-edge-whitespace',
  description:
    'Forbids white space before the first `<?php` and after the last `?>`. PHP prints it, and can then no longer send headers. There is no fix, because removing it changes the output.',
  language: 'php',
  options: { edges: option.choices(['start', 'end'], ['start', 'end'], 'Which edges of the file to check.') },
  messages: {
    beforeOpenTag: () => 'Remove the white space before the opening tag.',
    afterCloseTag: () => 'Remove the white space after the closing tag.',
  },
  example: { bad: '\n<?php\nstart();\n', good: '<?php\nstart();\n' },
  create: ({ document, options: { edges }, report }) => ({
    file() {
      const { tokens } = document;
      const { islands } = islandsOf(document);
      if (islands.length === 0) return;
      const isBlankOutput = (token: number): boolean =>
        tokens.kind(token) === Token.InlineHtml && UNSEEN.test(tokens.text(token));
      const { open } = islands[0];
      const { close } = islands.at(-1)!;
      if (edges.includes('start') && tokens.kind(open) === Token.OpenTag && isBlankOutput(open - 1)) {
        report({ at: open, id: 'beforeOpenTag' });
      }
      if (edges.includes('end') && close >= 0 && isBlankOutput(close + 1)) {
        const at = tokens.span(close, close + 1);
        report({ at, id: 'afterCloseTag' });
      }
    },
  }),
});
