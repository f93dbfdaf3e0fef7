import { defineRule, option, Token } from '../../../src/rule-api.js';
import { blankLinesAfter, endsFile, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { headerOf, isOneLineInMarkup } from '../../../src/analysis/file-header.js';
import { islandsOf } from '../../../src/analysis/islands.js';

export default defineRule({
  name: 'open-tag-line',
  description: 'Gives the `<?php` that opens a file of PHP only a line of its own.',
  language: 'php',
  options: { blankLineAfter: option.boolean(false, "Asks for one blank line after the tag of the file's header.") },
  example: { bad: '<?php start();\n', good: '<?php\nstart();\n' },
  phpcs: { 'PSR12.Files.OpenTag': {}, 'PSR12.Files.FileHeader': { options: { blankLineAfter: true } } },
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
      report({
        at: spanWithGap(tokens, tag),
        message: lacksGap ? 'Put one blank line after the opening tag.' : 'Give the opening tag a line of its own.',
        phpcs: [
          ...(sharesLine ? ['PSR12.Files.OpenTag.NotAlone'] : []),
          ...(lacksGap ? ['PSR12.Files.FileHeader.SpacingAfterBlock'] : []),
        ],
        fix: () => setBlankLines(tokens, tag, lacksGap ? 1 : 0),
      });
    },
  }),
});
