import { defineRule, message, option, quote, replace, Token, type TokenIndex } from '../../../src/rule-api.js';
import { FILE_DOCBLOCK_OPTIONS, startOfFile } from '../../../src/analysis/comments/file-docblock.js';
import { closerOf } from '../../../src/analysis/comments/attached.js';
import { isLinterDirective } from '../../../src/analysis/comments/comment-text.js';

export default defineRule({
  name: 'file-docblock',
  description:
    'Requires each file to start with a docblock of its own. It tells a reader what the file is for. A docblock before a declaration belongs to that declaration.',
  language: 'php',
  options: {
    ...FILE_DOCBLOCK_OPTIONS,
    spacing: option.boolean(true, 'Requires no blank line before the docblock, and one after it.'),
    mention: option.string('', 'Words that the docblock must have, in any letter case.'),
  },
  messages: {
    missing: message<{ hasComment: boolean }>('Start the file with a `/** */` block that describes the file itself.'),
    plainComment: () => 'Start the file with a `/** */` block in place of this comment.',
    blankLineBefore: () => "Remove the blank lines before the file's docblock.",
    blankLinesAfter: () => "Put one blank line after the file's docblock.",
    noMention: ({ words }: { words: string }) => `Add ${quote(words)} to the file's docblock.`,
  },
  example: {
    bad: '<?php\n\n/** Sets up the shop. */\nboot();\n',
    good: '<?php\n/** Sets up the shop. */\n\nboot();\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;

    function checkSpacing(openTag: TokenIndex, docblock: TokenIndex): void {
      const before = tokens.previousVisible(docblock);
      const lineOf = (token: TokenIndex): string => source.eol + source.indentOf(tokens.line(token));
      if (before === openTag && tokens.line(docblock) > tokens.line(openTag) + 1)
        report({
          at: openTag,
          id: 'blankLineBefore',
          fix: () => replace(tokens.gapBefore(docblock), lineOf(docblock)),
        });
      const next = tokens.nextVisible(docblock);
      if (tokens.kind(next) === Token.EndOfFile || tokens.line(next) === tokens.endLine(docblock) + 2) return;
      report({
        at: closerOf(tokens, docblock),
        id: 'blankLinesAfter',
        fix: () =>
          tokens.startsLine(next) ? replace(tokens.gapAfter(docblock), source.eol + lineOf(next)) : undefined,
      });
    }

    return {
      file() {
        const start = startOfFile(document, options);
        if (!start) return;
        const { openTag, first, isDocumented } = start;
        if (isDocumented) {
          if (options.spacing) checkSpacing(openTag, first);
          if (!tokens.text(first).toLowerCase().includes(options.mention.toLowerCase()))
            report({ at: closerOf(tokens, first), id: 'noMention', facts: { words: options.mention } });
          return;
        }
        const kind = tokens.kind(first);
        const hasComment =
          (kind === Token.LineComment || kind === Token.BlockComment) && !isLinterDirective(tokens.text(first));
        // After a preamble, the comment may as well be about the code below it.
        if (!hasComment || options.allowPreamble) report({ at: openTag, id: 'missing', facts: { hasComment } });
        else report({ at: { start: tokens.start(first), end: tokens.start(first) + 2 }, id: 'plainComment' });
      },
    };
  },
});
