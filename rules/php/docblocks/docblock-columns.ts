import { defineRule, option, plural, replace, Token } from '../../../src/rule-api.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import { type ColumnStyle, columnGaps } from '../../../src/analysis/comments/tag-columns.js';
import { isInAnnotation } from '../../../src/analysis/comments/tag-lines.js';

export default defineRule({
  name: 'docblock-columns',
  description:
    'Requires even spacing between the type, the name and the description of tags, or requires them to line up in columns. The tags can then be read as a table. An empty line starts a new table.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    align: option.choice(['vertical', 'left'], 'vertical', 'Whether cells are padded to the widest of their column.'),
    tags: option.list(['method', 'param', 'property', 'return', 'throws', 'type', 'var'], 'The tags to lay out.'),
    spacing: option.integer(1, 'The least number of spaces between two columns.'),
    spacingByTag: option.shaped<Readonly<Record<string, number>>>(
      { type: 'object', additionalProperties: { type: 'integer', minimum: 1, maximum: 100 } },
      {},
      'The tags that have a spacing of their own.',
      { noOpinion: {} },
    ),
  },
  messages: {
    misaligned: ({ wanted, found }: { wanted: number; found: number }) =>
      `Align the docblock: put ${plural(wanted, 'space')} here${found === wanted ? ', and no tab' : `, not ${found}`}.`,
  },
  sameFaultAs: { misaligned: ['docblock-alignment'] },
  example: {
    bad: '<?php\n/**\n * @param int $grams Net\n * @param string $zone Target\n */\n',
    good: '<?php\n/**\n * @param int    $grams Net\n * @param string $zone  Target\n */\n',
  },
  create({ document, source, options, report }) {
    const spacings = new Map(Object.entries(options.spacingByTag));
    const style: ColumnStyle = {
      tags: options.tags,
      vertical: options.align === 'vertical',
      spacingOf: (tag) => Math.max(1, spacings.get(tag) ?? options.spacing),
    };
    return {
      tokens: {
        [Token.DocComment](token) {
          if (!document.tokens.text(token).includes('@')) return;
          const docblock = docblockAt(document, token);
          for (const gaps of columnGaps(source, docblock, style)) {
            const wrong = gaps.filter(({ start, end, wanted }) => source.text.slice(start, end) !== ' '.repeat(wanted));
            if (wrong.length === 0) continue;
            const [{ start, end, wanted }] = wrong;
            report({
              at: { start, end: end + 1 },
              id: 'misaligned',
              facts: { wanted, found: end - start },
              fix: () =>
                isInAnnotation(document, docblock, start)
                  ? undefined
                  : wrong.map((gap) => replace(gap, ' '.repeat(gap.wanted))),
            });
          }
        },
      },
    };
  },
});
