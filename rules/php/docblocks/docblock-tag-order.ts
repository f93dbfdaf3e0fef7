import { defineRule, type Edit, option, quote, replace, Token } from '../../../src/rule-api.js';
import { type Docblock, docblockAt, type Tag } from '../../../src/analysis/comments/docblock.js';
import { hasOwnLines, isInAnnotation, isRegular, linesOfTag } from '../../../src/analysis/comments/tag-lines.js';

interface Piece {
  readonly text: string;
  /** -1 for the lines that have no place in the order. */
  readonly rank: number;
}

/** A tag that comes too early goes right below the last one that must precede it. The rest stays where it is. */
function sorted(pieces: readonly Piece[], ranks: number): readonly Piece[] {
  let result = pieces;
  for (let rank = 0; rank < ranks; rank++) {
    const head = result.slice(0, result.findLastIndex((piece) => piece.rank === rank) + 1);
    result = [
      ...head.filter((piece) => piece.rank <= rank),
      ...head.filter((piece) => piece.rank > rank),
      ...result.slice(head.length),
    ];
  }
  return result;
}

export default defineRule({
  name: 'docblock-tag-order',
  description:
    'Requires the tags of a docblock in one order. A reader then knows where to look for each. Tags that are not listed may stand anywhere.',
  language: 'php',
  fixMayChange: ['comments'],
  options: { order: option.list(['param', 'return', 'throws'], 'The tags, without their `@`.') },
  messages: {
    tooEarly: ({ name, after }: { name: string; after: string }) =>
      `Move ${quote(`@${name}`)} below ${quote(`@${after}`)}.`,
  },
  example: {
    bad: '<?php\n/**\n * @return int\n * @param int $grams\n */\n',
    good: '<?php\n/**\n * @param int $grams\n * @return int\n */\n',
  },
  create({ document, source, options: { order }, report }) {
    const rankOf = ({ name }: Tag): number => order.indexOf(name);

    function reorder(docblock: Docblock, tags: readonly Tag[]): Edit[] {
      // The tags after an opening brace describe the keys of an array, and would be left behind.
      const isMovable = (tag: Tag): boolean =>
        hasOwnLines(docblock, tag) &&
        !/\{$/m.test(tag.description.replace(/\{[^{}]*\}/g, '')) &&
        !isInAnnotation(document, docblock, tag.start);
      if (!tags.every(isMovable)) return [];
      const spans = tags.map((tag) => linesOfTag(source, tag));
      const pieces = spans.flatMap(({ start, end }, index) => [
        { text: source.text.slice(start, end), rank: rankOf(tags[index]) },
        { text: source.text.slice(end, spans[index + 1]?.start ?? end), rank: -1 },
      ]);
      const texts = sorted(pieces, order.length).map(({ text }) => text);
      return [replace({ start: spans[0].start, end: spans.at(-1)!.end }, texts.join(''))];
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          if (!document.tokens.text(token).includes('@')) return;
          const docblock = docblockAt(document, token);
          const tags = docblock.tags.filter(
            (tag) => rankOf(tag) >= 0 && /^\s?$/.test(tag.lines[0].text.charAt(tag.name.length + 1)),
          );
          if (tags.length < 2 || !isRegular(document, docblock)) return;
          const lastOfEach = [...new Map(tags.map((tag) => [tag.name, tag])).values()].sort(
            (a, b) => b.start - a.start,
          );
          let edits: Edit[] | undefined;
          tags.forEach((tag) => {
            const after = lastOfEach.find((other) => other.start > tag.start && rankOf(other) < rankOf(tag));
            if (!after) return;
            report({
              at: tag.nameSpan,
              id: 'tooEarly',
              facts: { name: tag.name, after: after.name },
              fix: () => (edits ??= reorder(docblock, tags)),
            });
          });
        },
      },
    };
  },
});
