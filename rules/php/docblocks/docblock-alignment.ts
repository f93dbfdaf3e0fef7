import {
  defineRule,
  isModifier,
  replace,
  type Span,
  Token,
  type TokenIndex,
  type Tokens,
  widthOf,
} from '../../../src/rule-api.js';

const SNIFF = 'Squiz.Commenting.DocCommentAlignment';

/** The sniff looks at the docblocks of the file and of most declarations. */
function isSeenBySniff(tokens: Tokens, docblock: TokenIndex): boolean {
  const kind = tokens.kind(tokens.next(docblock));
  if (isModifier(kind) && kind !== Token.Final) return true;
  return (
    [Token.Class, Token.Interface, Token.Enum, Token.Function].includes(kind) ||
    tokens.kind(tokens.previous(docblock)) === Token.OpenTag
  );
}

export default defineRule({
  name: 'docblock-alignment',
  description: 'Lines up the asterisks of a docblock under its first, with a space after each.',
  language: 'php',
  licences: ['comments'],
  example: { bad: '<?php\n/**\n*Postage by zone.\n*/\n', good: '<?php\n/**\n * Postage by zone.\n */\n' },
  phpcs: { [SNIFF]: {} },
  create: ({ document: { tokens }, source, tabWidth, report }) => ({
    tokens: {
      [Token.DocComment](token) {
        if (!tokens.startsLine(token)) return;
        const { text } = source;
        const indent = `${source.indentOf(tokens.line(token))} `;
        const complain = (star: number, gap: Span, wanted: string, message: string, code: string): void =>
          report({
            at: { start: star, end: star + 1 },
            message,
            phpcs: isSeenBySniff(tokens, token) ? `${SNIFF}.${code}` : undefined,
            fix: () => replace(gap, wanted),
          });
        for (let line = tokens.line(token) + 1; line <= tokens.endLine(token); line++) {
          const [start, star] = [source.lineStart(line), source.indentEnd(line)];
          if (text[star] !== '*') continue;
          const isAligned = star - start === indent.length && text.startsWith(indent, start);
          if (!isAligned && widthOf(text.slice(start, star), tabWidth) !== widthOf(indent, tabWidth)) {
            complain(star, { start, end: star }, indent, 'Line up the asterisk with the first one.', 'SpaceBeforeStar');
          }
          let end = star + 1;
          while (text[end] === ' ' || text[end] === '\t') end++;
          if (end >= source.lineEnd(line) || text[end] === '*' || text[end] === '/') continue;
          const gap = { start: star + 1, end };
          if (end === star + 1) complain(star, gap, ' ', 'Put a space after the asterisk.', 'NoSpaceAfterStar');
          else if (text[end] === '@' && text.slice(gap.start, end) !== ' ') {
            complain(star, gap, ' ', 'Put exactly one space before the tag.', 'SpaceAfterStar');
          }
        }
      },
    },
  }),
});
