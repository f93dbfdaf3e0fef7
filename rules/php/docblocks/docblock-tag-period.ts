import { defineRule, type Edit, option, remove, replace, Token } from '../../../src/rule-api.js';
import { docblockAt, type Tag } from '../../../src/analysis/comments/docblock.js';
import { hasOwnLines, isInAnnotation, isRegular } from '../../../src/analysis/comments/tag-lines.js';
import { TAGS_WITH_TYPES } from '../../../src/analysis/comments/tag-types.js';

/** An acronym keeps its capitals. */
function lowerFirstLetter({ name, nameSpan, parsedType, lines: [line] }: Tag): Edit[] {
  const isTyped = TAGS_WITH_TYPES.includes(name);
  if (isTyped && !parsedType && !/^@\w+\s\s/.test(line.text)) return [];
  const from = parsedType?.end ?? nameSpan.end;
  const pattern = isTyped ? /^(\s+(?:\$\w+\s+)?)(\p{Lu})(?=\p{Ll}| )/u : /^(\s+)(\p{Lu})(?=\p{Ll}| )/u;
  const [, lead, letter] = pattern.exec(line.text.slice(from - line.start)) ?? [];
  if (!letter) return [];
  return [replace({ start: from + lead.length, end: from + lead.length + letter.length }, letter.toLowerCase())];
}

export default defineRule({
  name: 'docblock-tag-period',
  description:
    'Forbids a period at the end of the description of a tag. Such a description is a phrase, and the fix also starts it in lower case. One with another period in it is left alone.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    tags: option.list(['deprecated', 'internal', 'param', 'return', 'throws', 'var'], 'The tags to check.'),
  },
  messages: { period: () => 'Remove the period: the description of a tag is not a sentence.' },
  example: {
    bad: '<?php\n/**\n * @return int The weight.\n */\n',
    good: '<?php\n/**\n * @return int the weight\n */\n',
  },
  create: ({ document, source, options, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        if (!document.tokens.text(token).includes('@')) return;
        const docblock = docblockAt(document, token);
        if (!isRegular(document, docblock)) return;
        for (const tag of docblock.tags) {
          if (!options.tags.includes(tag.name) || !hasOwnLines(docblock, tag)) continue;
          const text = source.text.slice(tag.start, tag.end);
          if (text.search(/[.。]/) !== text.length - 1 || !/^@\w+\s/.test(text)) continue;
          const at = { start: tag.end - 1, end: tag.end };
          report({
            at,
            id: 'period',
            fix: () =>
              isInAnnotation(document, docblock, at.start) ? undefined : [...lowerFirstLetter(tag), remove(at)],
          });
        }
      },
    },
  }),
});
