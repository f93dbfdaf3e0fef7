import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import {
  descriptionStart,
  type DocPart,
  onDocblockParts,
  tagGroups,
} from '../../../src/analysis/comments/docblock-parts.js';
import { isInAnnotation } from '../../../src/analysis/comments/tag-lines.js';
import { defineRule, type Edit, remove, replace, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'docblock-paragraphs',
  description:
    'Requires the delimiters of every docblock to have lines of their own, right above and below its text, and exactly one blank line between its summary, its description and each group of tags. All docblocks then have the same outline.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    besideOpener: () => 'Start a new line after `/**`.',
    besideCloser: () => 'Put the `*/` on a line of its own.',
    summaryMisplaced: () => 'Start the summary on the line right after `/**`.',
    blankAtEnd: () => 'Remove the blank line at the end of the docblock.',
    beforeDescription: () => 'Keep only one blank line between the summary and the description.',
    beforeTags: () => 'Put exactly one blank line before the first tag.',
    afterTagGroup: () => 'Keep only one blank line after this group of tags.',
  },
  sameFaultAs: { beforeTags: ['docblock-tag-groups'] },
  example: {
    bad: '<?php\n/**\n * Reads the scale.\n * @return int\n *\n */\n',
    good: '<?php\n/**\n * Reads the scale.\n *\n * @return int\n */\n',
  },
  create({ document, source, report }) {
    const { tokens } = document;
    const newLine = (comment: TokenIndex): string => `${source.eol}${source.indentOf(tokens.line(comment))} `;
    const removeBetween = (above: number, below: number): Edit =>
      remove({ start: source.lineStart(above + 1), end: source.lineStart(below) });

    function checkStart(comment: TokenIndex, first: DocPart): void {
      const line = tokens.line(comment);
      const opener = { start: tokens.start(comment), end: tokens.start(comment) + '/**'.length };
      const fix = (): Edit =>
        first.line === line
          ? replace({ start: opener.end, end: first.start }, `${newLine(comment)}* `)
          : removeBetween(line, first.line);
      if (first.line === line) report({ at: opener, id: 'besideOpener', fix });
      if (first.role === 'text' && first.line !== line + 1) report({ at: first, id: 'summaryMisplaced', fix });
    }

    function checkEnd(comment: TokenIndex, last: DocPart): void {
      const line = tokens.endLine(comment);
      const at = { start: tokens.end(comment) - '*/'.length, end: tokens.end(comment) };
      if (last.line === line)
        report({ at, id: 'besideCloser', fix: () => replace({ start: last.end, end: at.start }, newLine(comment)) });
      else if (last.line < line - 1) report({ at, id: 'blankAtEnd', fix: () => removeBetween(last.line, line) });
    }

    function checkGap(
      comment: TokenIndex,
      [above, below]: readonly DocPart[],
      id: 'beforeDescription' | 'beforeTags' | 'afterTagGroup',
      at: DocPart = below,
    ): void {
      if (below.line === above.line + 2) return;
      report({
        at,
        id,
        fix() {
          if (isInAnnotation(document, docblockAt(document, comment), below.start)) return undefined;
          const lines = { start: source.lineEnd(above.line), end: source.lineStart(below.line) };
          return replace(lines, `${newLine(comment)}*${source.eol}`);
        },
      });
    }

    return onDocblockParts(document, (comment, parts) => {
      if (parts.length === 0) return;
      checkStart(comment, parts[0]);
      checkEnd(comment, parts.at(-1)!);
      const description = descriptionStart(parts);
      if (description > 0) checkGap(comment, parts.slice(description - 1, description + 1), 'beforeDescription');
      let index = 0;
      tagGroups(parts).forEach(([tag], group, groups) => {
        index = parts.indexOf(tag, index);
        if (index === 0) return;
        const above = parts[index - 1];
        if (group === 0) checkGap(comment, [above, tag], 'beforeTags');
        else if (above.role !== 'directive') checkGap(comment, [above, tag], 'afterTagGroup', groups[group - 1].at(-1));
      });
    });
  },
});
