import { islandsOf } from '../../../src/analysis/islands.js';
import { defineRule, message, replace, Token } from '../../../src/rule-api.js';

interface Facts {
  readonly endsWithBreak: boolean;
  /** There is text outside the PHP tags, after the first of them. */
  readonly hasOutput: boolean;
  /** Not in output or a tag. */
  readonly endsInCode: boolean;
}

export default defineRule({
  name: 'final-newline',
  description:
    'Requires a file to end with exactly one line break. Without it, adding a line also changes the line above in the diff. There is no fix where the file ends in output.',
  language: 'php',
  messages: {
    missing: message<Facts>('End the file with a line break.'),
    blankLines: message<Facts>('Remove the blank lines at the end of the file.'),
  },
  example: { bad: '<?php\nstart();\n\n\n', good: '<?php\nstart();\n' },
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
      const hasOutput = (outputs.at(-1) ?? -1) > islands[0].open;
      const endsInCode = ![Token.InlineHtml, Token.CloseTag, Token.OpenTag].includes(lastKind);
      report({
        at: { start, end: text.length },
        id: lastLine === lineCount ? 'missing' : 'blankLines',
        facts: { endsWithBreak: !isOpenEnded, hasOutput, endsInCode },
        fix: () => replace({ start: end, end: text.length }, source.eol),
      });
    },
  }),
});
