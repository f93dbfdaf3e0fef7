import { defineRule, message, replace, type Span, Token, widthOf } from '../../../src/rule-api.js';

interface Facts {
  /** The kind of the token after the docblock. */
  readonly next: Token;
  readonly followsOpenTag: boolean;
}

type Fault = 'misaligned' | 'noSpaceAfterStar' | 'spaceBeforeTag';

export default defineRule({
  name: 'docblock-alignment',
  description:
    'Requires the asterisks of a docblock to line up under the first one, with a space after each. The straight edge shows where the comment starts and ends.',
  language: 'php',
  fixMayChange: ['comments'],
  messages: {
    misaligned: message<Facts>('Line up the asterisk with the first one.'),
    noSpaceAfterStar: message<Facts>('Put a space after the asterisk.'),
    spaceBeforeTag: message<Facts>('Put exactly one space before the tag.'),
  },
  example: { bad: '<?php\n/**\n*Postage by zone.\n*/\n', good: '<?php\n/**\n * Postage by zone.\n */\n' },
  create: ({ document: { tokens }, source, tabWidth, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        if (!tokens.startsLine(token)) return;
        const { text } = source;
        const indent = `${source.indentOf(tokens.line(token))} `;
        const reportAt = (star: number, gap: Span, wanted: string, id: Fault): void =>
          report({
            at: { start: star, end: star + 1 },
            id,
            facts: {
              next: tokens.kind(tokens.next(token)),
              followsOpenTag: tokens.kind(tokens.previous(token)) === Token.OpenTag,
            },
            fix: () => replace(gap, wanted),
          });
        for (let line = tokens.line(token) + 1; line <= tokens.endLine(token); line++) {
          const [start, star] = [source.lineStart(line), source.indentEnd(line)];
          if (text[star] !== '*') continue;
          const isAligned = star - start === indent.length && text.startsWith(indent, start);
          if (!isAligned && widthOf(text.slice(start, star), tabWidth) !== widthOf(indent, tabWidth)) {
            reportAt(star, { start, end: star }, indent, 'misaligned');
          }
          let end = star + 1;
          while (text[end] === ' ' || text[end] === '\t') end++;
          if (end >= source.lineEnd(line) || text[end] === '*' || text[end] === '/') continue;
          const gap = { start: star + 1, end };
          if (end === star + 1) reportAt(star, gap, ' ', 'noSpaceAfterStar');
          else if (text[end] === '@' && text.slice(gap.start, end) !== ' ') {
            reportAt(star, gap, ' ', 'spaceBeforeTag');
          }
        }
      },
    },
  }),
});
