import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import { type DocPart, onDocblockParts, tagGroups, tagWord } from '../../../src/analysis/comments/docblock-parts.js';
import { isInAnnotation } from '../../../src/analysis/comments/tag-lines.js';
import { columnOf } from '../../../src/analysis/layout/columns.js';
import { defineRule, plural, quote, replace, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'docblock-tag-values',
  description:
    'Requires the text of the tags in a group to start in one column, one space after the longest name. The group then reads as a table. Blank lines separate the groups.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    misaligned: ({ tag, spaces }: { tag: string; spaces: number }) =>
      `Put exactly ${plural(spaces, 'space')} after ${quote(tag)}.`,
  },
  example: {
    bad: '<?php\n/**\n * @since 2.0\n * @license MIT\n */\n',
    good: '<?php\n/**\n * @since   2.0\n * @license MIT\n */\n',
  },
  create(context) {
    const { document, report } = context;

    function checkGroup(comment: TokenIndex, group: readonly DocPart[]): void {
      const words = group.map(tagWord);
      const longest = words.reduce((most, { length }) => Math.max(most, length), 0);
      group.forEach(({ start, end, text }, index) => {
        const tag = words[index];
        const rest = text.slice(tag.length);
        const gap = { start: start + tag.length, end: end - rest.replace(/^[ \t]+/, '').length };
        if (gap.start === gap.end) return;
        const spaces = longest - tag.length + 1;
        const width = rest.includes('\t')
          ? columnOf(context, gap.end) - columnOf(context, gap.start)
          : gap.end - gap.start;
        if (width === spaces) return;
        report({
          at: { start, end: gap.end },
          id: 'misaligned',
          facts: { tag, spaces },
          fix: () =>
            isInAnnotation(document, docblockAt(document, comment), gap.start)
              ? undefined
              : replace(gap, ' '.repeat(spaces)),
        });
      });
    }

    return onDocblockParts(document, (comment, parts) => {
      for (const group of tagGroups(parts)) checkGroup(comment, group);
    });
  },
});
