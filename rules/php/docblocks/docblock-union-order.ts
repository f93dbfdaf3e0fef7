import { defineRule, option, quote, replace, Token } from '../../../src/rule-api.js';
import { typesIn } from '../../../src/analysis/comments/doc-types.js';
import { docblockAt } from '../../../src/analysis/comments/docblock.js';
import { isWellFormed, leadingTypeOf, TAGS_WITH_TYPES, typesOfTag } from '../../../src/analysis/comments/tag-types.js';

const isNull = (member: string): boolean => /^\\?null$/i.test(member);

export default defineRule({
  name: 'docblock-union-order',
  description:
    'Requires one order for the members of union and intersection types in docblocks, with no spaces between them. The same type then always looks the same. A union of several lines is left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    nullPosition: option.choice(['last', 'first', 'any'], 'last', 'Where `null` stands.', { noOpinion: 'any' }),
    alphabetical: option.boolean(false, 'Requires the members in alphabetical order.'),
    caseSensitive: option.boolean(false, 'Capitals sort before small letters.'),
  },
  messages: {
    otherOrder: ({ wanted }: { wanted: string; movesNull: boolean; isWellFormed: boolean }) =>
      `Write the type as ${quote(wanted)}.`,
  },
  sameFaultAs: { otherOrder: ['docblock-types'] },
  example: { bad: '<?php\n/** @var null|int $grams */\n', good: '<?php\n/** @var int|null $grams */\n' },
  create({ document, source, options: { nullPosition, alphabetical, caseSensitive }, report }) {
    const keyOf = (member: string): string => (caseSensitive ? member : member.toLowerCase()).replace(/^\(*\??\\?/, '');

    function compare(one: string, other: string): number {
      const byNull = (Number(isNull(one)) - Number(isNull(other))) * { last: 1, first: -1, any: 0 }[nullPosition];
      if (byNull !== 0 || !alphabetical) return byNull;
      return Number(keyOf(one) > keyOf(other)) - Number(keyOf(one) < keyOf(other));
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          if (!/[|&]/.test(document.tokens.text(token))) return;
          for (const tag of docblockAt(document, token).tags) {
            if (!TAGS_WITH_TYPES.includes(tag.name)) continue;
            const leading = leadingTypeOf(tag);
            if (!leading) continue;
            const parameters =
              tag.name === 'method'
                ? typesOfTag(tag).filter(({ start }) => source.text.slice(leading.end, start).includes('('))
                : [];
            for (const type of [leading, ...parameters].flatMap(typesIn)) {
              if (type.kind !== 'union' && type.kind !== 'intersection') continue;
              const at = { start: type.start, end: type.end };
              const found = source.text.slice(at.start, at.end);
              const members = type.parts.map(({ start, end }) => source.text.slice(start, end));
              const sorted = members.toSorted(compare);
              const wanted = sorted.join(type.kind === 'union' ? '|' : '&');
              if (wanted === found || /[\r\n]/.test(found)) continue;
              const movesNull = members.findIndex(isNull) !== sorted.findIndex(isNull);
              report({
                at,
                id: 'otherOrder',
                facts: { wanted, movesNull, isWellFormed: isWellFormed(tag, leading) },
                fix: () => replace(at, wanted),
              });
            }
          }
        },
      },
    };
  },
});
