import { setBlankLines } from '../../../src/analysis/layout/line-gaps.js';
import { gapWantedBefore, kindOfStart, STATEMENT_STARTS } from '../../../src/analysis/layout/statement-gaps.js';
import { defineRule, each, type Edit, option, quote, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'blank-line-before-statement',
  description:
    'Requires a blank line before the chosen kinds of statement, or before the comment above them. Jumps and other turns in the flow are then easy to see. The first statement of a block or a `case` needs none.',
  language: 'php',
  options: {
    statements: option.choices(
      STATEMENT_STARTS,
      ['break', 'continue', 'return', 'throw'],
      'The keywords that start such a statement; `docblock` stands for any docblock.',
    ),
  },
  messages: {
    beforeKeyword: ({ keyword }: { keyword: string }) => `Put a blank line before ${quote(keyword)}.`,
    beforeDocblock: () => 'Put a blank line before the docblock.',
  },
  example: {
    bad: '<?php\nwhile ($job = take()) {\n    run($job);\n    break;\n}\n',
    good: '<?php\nwhile ($job = take()) {\n    run($job);\n\n    break;\n}\n',
  },
  create({ document, options, report }) {
    const { tokens } = document;
    return {
      tokens: each(options.statements.map(kindOfStart), (start) => {
        const above = gapWantedBefore(document, start);
        if (above < 0 || tokens.line(tokens.nextVisible(above)) > tokens.endLine(above) + 1) return;
        const fix = (): Edit => setBlankLines(tokens, above, 1);
        if (tokens.kind(start) !== Token.DocComment)
          return report({ at: start, id: 'beforeKeyword', facts: { keyword: tokens.text(start) }, fix });
        report({ at: { start: tokens.start(start), end: tokens.start(start) + 3 }, id: 'beforeDocblock', fix });
      }),
    };
  },
});
