import { opensLikeDocblock } from '../../../src/analysis/comments/docblock-parts.js';
import { columnOf, paddingTo } from '../../../src/analysis/layout/columns.js';
import {
  defineRule,
  message,
  type Node,
  option,
  replace,
  type Span,
  Token,
  type TokenIndex,
  widthOf,
} from '../../../src/rule-api.js';

export interface AlignmentFacts {
  /** The kind of the token after the docblock. */
  readonly next: Token;
  /** The kind of the innermost node that holds that token. */
  readonly owner: Node['kind'];
  readonly followsOpenTag: boolean;
  readonly isDocblock: boolean;
  /** It opens with `/**`, whatever follows. */
  readonly opensLikeDocblock: boolean;
}

type Fault = 'noAsterisk' | 'misaligned' | 'noSpaceAfterStar' | 'spaceBeforeTag';

export default defineRule({
  name: 'docblock-alignment',
  description:
    'Requires the asterisks of a docblock to line up under the first one, with a space after each. The straight edge shows where the comment starts and ends.',
  language: 'php',
  fixMayChange: ['comments'],
  options: {
    blocks: option.choice(
      ['docblocks', 'starred', 'all'],
      'docblocks',
      'Which comments are checked: docblocks, also other blocks with an asterisk on each line, or all blocks.',
      { styles: [] },
    ),
    everyLine: option.boolean(false, 'Requires an asterisk on each line of a docblock.'),
    banners: option.boolean(
      false,
      'Also checks comments that open with `/***`, and the space in lines that start with `**`.',
    ),
    afterCode: option.boolean(false, 'Also checks comments that start after code or an opening tag on their line.'),
    sameWhitespace: option.boolean(false, 'Requires the tabs and spaces of the first line, not only the same width.'),
  },
  messages: {
    noAsterisk: message<AlignmentFacts>('Start the line with an asterisk.'),
    misaligned: message<AlignmentFacts>('Line up the asterisk with the first one.'),
    noSpaceAfterStar: message<AlignmentFacts>('Put a space after the asterisk.'),
    spaceBeforeTag: message<AlignmentFacts>('Put exactly one space before the tag.'),
  },
  example: { bad: '<?php\n/**\n*Postage by zone.\n*/\n', good: '<?php\n/**\n * Postage by zone.\n */\n' },
  create(context) {
    const { document, source, options, tabWidth, report } = context;
    const { tokens } = document;

    function check(token: TokenIndex): void {
      if (!tokens.startsLine(token) && (!options.afterCode || Number.isNaN(columnOf(context, tokens.start(token)))))
        return;
      const { text } = source;
      const indent = `${tokens.startsLine(token) ? source.indentOf(tokens.line(token)) : paddingTo(context, tokens.start(token))} `;
      const reportAt = (star: number, gap: Span, wanted: string, id: Fault): void =>
        report({
          at: { start: star, end: Math.min(star + 1, source.lineEnd(source.lineAt(star))) },
          id,
          facts: {
            next: tokens.kind(tokens.next(token)),
            owner: document.ownerOf(tokens.next(token)).kind,
            followsOpenTag: tokens.kind(tokens.previous(token)) === Token.OpenTag,
            opensLikeDocblock: opensLikeDocblock(tokens, token),
            isDocblock: tokens.kind(token) === Token.DocComment,
          },
          fix: () => replace(gap, wanted),
        });
      for (let line = tokens.line(token) + 1; line <= tokens.endLine(token); line++) {
        const [start, star] = [source.lineStart(line), source.indentEnd(line)];
        if (text[star] !== '*') {
          if (options.everyLine && tokens.kind(token) === Token.DocComment) {
            reportAt(star, { start, end: star }, indent + (source.isBlank(line) ? '*' : '* '), 'noAsterisk');
          }
          continue;
        }
        const isAligned = star - start === indent.length && text.startsWith(indent, start);
        if (
          !isAligned &&
          (options.sameWhitespace || widthOf(text.slice(start, star), tabWidth) !== widthOf(indent, tabWidth))
        ) {
          reportAt(star, { start, end: star }, indent, 'misaligned');
        }
        let end = star + 1;
        while (text[end] === ' ' || text[end] === '\t') end++;
        const isMark = text[end] === '*' || text[end] === '/';
        const isCloser = line === tokens.endLine(token) && /^[*/]*$/.test(text.slice(end, tokens.end(token)));
        if (end >= source.lineEnd(line) || isCloser || (isMark && !options.banners)) continue;
        const gap = { start: star + 1, end };
        if (end === star + 1) reportAt(star, gap, ' ', 'noSpaceAfterStar');
        else if (text[end] === '@' && text.slice(gap.start, end) !== ' ') {
          reportAt(star, gap, ' ', 'spaceBeforeTag');
        }
      }
    }

    function checkBlock(token: TokenIndex): void {
      const isStarred = options.blocks === 'starred' && !/\n[ \t]*[^* \t]/.test(tokens.text(token));
      if (isStarred || options.blocks === 'all' || (options.banners && opensLikeDocblock(tokens, token))) check(token);
    }

    return {
      tokens: {
        [Token.DocComment]: check,
        ...((options.blocks !== 'docblocks' || options.banners) && { [Token.BlockComment]: checkBlock }),
      },
    };
  },
});
