import { indentWidth, tabsFor, USUAL_TAB_WIDTH } from '../../../src/analysis/indent/indents.js';
import { defineRule, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'heredoc-indent-character',
  description:
    'Requires the label that ends a heredoc to be indented with the same character as the code. PHP strips that indent from each line of the text, so it is layout. There is no fix, since the lines of the text have to change with it.',
  language: 'php',
  options: { use: option.choice(['spaces', 'tabs'], 'spaces', 'What to indent with.') },
  messages: { wrongCharacter: ({ use }: { use: string }) => `Indent this heredoc and its closing label with ${use}.` },
  example: { bad: '<?php\necho <<<TEXT\n\tHello\n\tTEXT;\n', good: '<?php\necho <<<TEXT\n    Hello\n    TEXT;\n' },
  create: ({ document: { tokens }, source, options: { use }, tabWidth, report }) => ({
    tokens: {
      [Token.HeredocEnd](label) {
        const line = tokens.line(label);
        const size = tabWidth || USUAL_TAB_WIDTH;
        const width = indentWidth(source, line, size);
        if (source.indentOf(line) === (use === 'tabs' ? tabsFor(width, size) : ' '.repeat(width))) return;
        report({
          at: { start: tokens.start(label), end: source.indentEnd(line) },
          id: 'wrongCharacter',
          facts: { use },
        });
      },
    },
  }),
});
