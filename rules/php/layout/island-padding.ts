import {
  embeddedBlocksOf,
  endsBlock,
  isEmptyIsland,
  islandsOf,
  isOneLineIsland,
  type PhpBlock,
} from '../../../src/analysis/islands.js';
import { gapChecks, gapMessage } from '../../../src/analysis/layout/gaps.js';
import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import { blankLinesAfter } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isComment, replace, type Span, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'island-padding',
  description:
    'Requires one space inside PHP tags that share a line, and no blank line inside the tags of a longer piece of PHP in markup. The code then stands out from its tags, and stays close to them. Blank lines beside the end of a block are allowed.',
  language: 'php',
  messages: {
    afterOpenTag: gapMessage(),
    beforeCloseTag: gapMessage(),
    commentBeforeCloseTag: () => 'Put one space between the comment and `?>`.',
    blankAtStart: () => 'Remove the blank line after the opening tag.',
    blankAtEnd: () => 'Remove the blank line before the closing tag.',
  },
  example: { bad: '<p><?php  greet();?></p>\n', good: '<p><?php greet(); ?></p>\n' },
  create(context) {
    const { document, source, report } = context;
    const { tokens } = document;
    const gaps = gapChecks(context);
    const breaks = new LineBreaks(context);
    const lineSpan = (line: number): Span => ({ start: source.lineStart(line), end: source.lineStart(line + 1) });
    const passesForSpace = (gap: string): boolean => gap === ' ' || (gap === '\t' && context.tabWidth === 0);

    /** A line comment runs up to the tag, so the space is part of it. */
    function checkCommentEnd(close: TokenIndex): void {
      const end = tokens.start(close);
      let start = end;
      while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
      if (source.text.slice(start, end) === ' ') return;
      report({ at: close, id: 'commentBeforeCloseTag', fix: () => replace({ start, end }, ' ') });
    }

    function checkSpaces({ open, close }: PhpBlock): void {
      // PHP takes the character after `<?php` for a part of the tag, so a tab there has no width.
      const endsInTab = tokens.kind(open) === Token.OpenTag && tokens.spaceAfter(open) === '\t';
      if (!endsInTab && !passesForSpace(tokens.spaceAfter(open))) gaps.after(open, 1, { id: 'afterOpenTag' });
      if (tokens.kind(close - 1) === Token.LineComment) checkCommentEnd(close);
      else if (!passesForSpace(tokens.spaceBefore(close))) gaps.before(close, 1, { id: 'beforeCloseTag' });
    }

    function checkBlankLines({ open, close }: PhpBlock, isLast: boolean): void {
      const first = tokens.nextVisible(open);
      if (blankLinesAfter(tokens, open) > 0 && !endsBlock(document, first)) {
        const at = lineSpan(tokens.line(open) + 1);
        report({ at, id: 'blankAtStart', fix: () => breaks.removeBlankLinesBefore(first) });
      }
      if (isLast) return;
      const last = tokens.previousVisible(close);
      const code = isComment(tokens.kind(last)) && !tokens.startsLine(last) ? tokens.previous(last) : last;
      if (blankLinesAfter(tokens, last) > 0 && !endsBlock(document, code)) {
        const at = lineSpan(tokens.line(close) - 1);
        report({ at, id: 'blankAtEnd', fix: () => breaks.removeBlankLinesBefore(close) });
      }
    }

    return {
      file() {
        const { islands } = islandsOf(document);
        for (const island of islands)
          if (isOneLineIsland(tokens, island) && !isEmptyIsland(tokens, island)) checkSpaces(island);
        for (const block of embeddedBlocksOf(document))
          if (!isEmptyIsland(tokens, block)) checkBlankLines(block, block === islands.at(-1));
      },
    };
  },
});
