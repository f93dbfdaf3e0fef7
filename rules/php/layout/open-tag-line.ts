import { headerOf, isOneLineInMarkup } from '../../../src/analysis/file-header.js';
import { islandsOf, isSingleIsland } from '../../../src/analysis/islands.js';
import {
  blankLinesAfter,
  endsFile,
  setBlankLines,
  spanWithGap,
  followsLineBreak,
} from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isComment, message, option, Token, type Tokens } from '../../../src/rule-api.js';

function breaksInCode(tokens: Tokens): boolean {
  for (let token = 0; token < tokens.count; token++) if (followsLineBreak(tokens, token)) return true;
  return false;
}

export default defineRule({
  name: 'open-tag-line',
  description:
    'Requires the opening `<?php` to be alone on its line in a file that has only PHP. Code beside the tag is easy to overlook.',
  language: 'php',
  options: {
    blankLineAfter: option.boolean(false, "Requires one blank line after the tag that starts the file's header."),
    lenient: option.boolean(
      false,
      'Allows more blank lines, a file of one line, and anything in a file with output or more tags.',
    ),
  },
  messages: {
    notAlone: () => 'Give the opening tag a line of its own.',
    notOneBlankLine: message<{ sharesLine: boolean; next: 'namespace' | 'comment' | 'code' }>(
      'Put one blank line after the opening tag.',
    ),
  },
  example: { bad: '<?php start();\n', good: '<?php\nstart();\n' },
  create: ({ document, options, report }) => ({
    file() {
      const { tokens } = document;
      const { lenient, blankLineAfter } = options;
      if (lenient && (!isSingleIsland(document) || !breaksInCode(tokens))) return;
      const header = blankLineAfter && !lenient ? headerOf(document) : undefined;
      const tag = lenient ? islandsOf(document).islands[0].open : (header?.tag ?? 0);
      if (tokens.kind(tag) !== Token.OpenTag || endsFile(tokens, tag)) return;
      const blankLines = blankLinesAfter(tokens, tag);
      const sharesLine = blankLines < 0 && (tag === 0 || lenient) && islandsOf(document).outputs.length === 0;
      const lacksGap = lenient
        ? blankLineAfter && blankLines < 1
        : !!header && blankLines !== 1 && !isOneLineInMarkup(document, tag);
      if (!sharesLine && !lacksGap) return;
      const at = spanWithGap(tokens, tag);
      const kind = tokens.kind(tokens.nextVisible(tag));
      const next = kind === Token.Namespace ? 'namespace' : isComment(kind) ? 'comment' : 'code';
      if (lacksGap)
        report({ at, id: 'notOneBlankLine', facts: { sharesLine, next }, fix: () => setBlankLines(tokens, tag, 1) });
      else report({ at, id: 'notAlone', fix: () => setBlankLines(tokens, tag, 0) });
    },
  }),
});
