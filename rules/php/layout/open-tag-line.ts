import { headerOf, isOneLineInMarkup } from '../../../src/analysis/file-header.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, message, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'open-tag-line',
  description:
    'Requires the opening `<?php` to be alone on its line in a file that has only PHP. Code beside the tag is easy to overlook.',
  language: 'php',
  options: {
    blankLineAfter: option.boolean(false, "Requires one blank line after the tag that starts the file's header."),
  },
  messages: {
    notAlone: () => 'Give the opening tag a line of its own.',
    notOneBlankLine: message<{ sharesLine: boolean }>('Put one blank line after the opening tag.'),
  },
  example: { bad: '<?php start();\n', good: '<?php\nstart();\n' },
  create: ({ document, options, report }) => ({
    file() {
      const { tokens } = document;
      const header = options.blankLineAfter ? headerOf(document) : undefined;
      const tag = header?.tag ?? 0;
      if (tokens.kind(tag) !== Token.OpenTag || endsFile(tokens, tag)) return;
      const blankLines = blankLinesAfter(tokens, tag);
      const sharesLine = blankLines < 0 && tag === 0 && islandsOf(document).outputs.length === 0;
      const lacksGap = !!header && blankLines !== 1 && !isOneLineInMarkup(document, tag);
      if (!sharesLine && !lacksGap) return;
      const at = spanWithGap(tokens, tag);
      if (lacksGap)
        report({ at, id: 'notOneBlankLine', facts: { sharesLine }, fix: () => setBlankLines(tokens, tag, 1) });
      else report({ at, id: 'notAlone', fix: () => setBlankLines(tokens, tag, 0) });
    },
  }),
});
