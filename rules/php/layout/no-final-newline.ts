import { islandsOf } from '../../../src/analysis/islands.js';
import { defineRule, remove, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'no-final-newline',
  description:
    'Forbids a line break at the end of a file. After a closing tag, a second one would be printed. There is no fix where the file ends in output.',
  language: 'php',
  messages: { endsInBreak: () => 'Remove the line break at the end of the file.' },
  example: { bad: '<?php\nstart();\n', good: '<?php\nstart();' },
  create: ({ document, source, report }) => ({
    file() {
      const { tokens } = document;
      const { text, lineCount } = source;
      if (lineCount === 1 || source.lineStart(lineCount) < text.length) return;
      if (islandsOf(document).islands.length === 0 || tokens.kind(tokens.count - 2) === Token.HaltData) return;
      let lastLine = lineCount;
      while (source.isBlank(lastLine)) lastLine--;
      report({
        at: { start: source.lineEnd(lineCount - 1), end: text.length },
        id: 'endsInBreak',
        fix: () => remove({ start: source.lineEnd(lastLine), end: text.length }),
      });
    },
  }),
});
