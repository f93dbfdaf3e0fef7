import { defineRule, replace, Token } from '../../../src/rule-api.js';
import { islandsOf } from '../../../src/analysis/islands.js';

const SNIFF = 'PSR2.Files.EndFileNewline';

export default defineRule({
  name: 'final-newline',
  description: 'Ends a file with one line break after its last line. Where the file ends in output, there is no fix.',
  language: 'php',
  example: { bad: '<?php\nstart();\n\n\n', good: '<?php\nstart();\n' },
  phpcs: { [SNIFF]: {}, 'Generic.Files.EndFileNewline': {} },
  create: ({ document, source, report }) => ({
    file() {
      const { tokens } = document;
      const { text, lineCount } = source;
      const { islands, outputs, hasMarkup } = islandsOf(document);
      const lastKind = tokens.kind(tokens.count - 2);
      // Blank output after the last tag of a file of PHP only goes with that tag: see `closing-tag`.
      if (islands.length === 0 || lastKind === Token.HaltData || (lastKind === Token.InlineHtml && !hasMarkup)) return;
      let lastLine = lineCount;
      while (source.isBlank(lastLine)) lastLine--;
      const isOpenEnded = source.lineStart(lineCount) < text.length;
      if (!isOpenEnded && lastLine === lineCount - 1) return;
      const end = source.lineEnd(lastLine);
      const start = isOpenEnded ? text.length - 1 : end;
      const hasCode = (outputs.at(-1) ?? -1) < islands[0].open;
      report({
        at: { start, end: text.length },
        message:
          lastLine === lineCount ? 'End the file with a line break.' : 'Remove the blank lines at the end of the file.',
        phpcs: [
          ...(hasCode ? [`${SNIFF}.${isOpenEnded ? 'NoneFound' : 'TooMany'}`] : []),
          ...(isOpenEnded ? ['Generic.Files.EndFileNewline.NotFound'] : []),
        ],
        fix: () => replace({ start: end, end: text.length }, source.eol),
      });
    },
  }),
});
