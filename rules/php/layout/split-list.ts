import { describeIndent } from '../../../src/analysis/indent/indents.js';
import { directTokens, breaksBetweenItems, opensList } from '../../../src/analysis/layout/parenthesized-lists.js';
import { isInThrow } from '../../../src/analysis/layout/throws.js';
import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import {
  defineRule,
  type Edit,
  insert,
  isComment,
  option,
  replace,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

/** The white space that a token should have before it. */
interface Wanted {
  readonly token: TokenIndex;
  readonly gap: string;
}

export default defineRule({
  name: 'split-list',
  description:
    'Requires each item and the closing parenthesis to start a line once a list of arguments or parameters is split. A list that is split halfway hides some of its items. An item that spans lines, such as a closure, does not split the list.',
  language: 'php',
  options: {
    unit: option.string('    ', 'One level of indent: some spaces, or a tab.'),
    attributes: option.choice(['any', 'own-line', 'same-line'], 'any', 'Where the attributes of a parameter go.', {
      noOpinion: 'any',
    }),
    skipThrows: option.boolean(false, 'Leaves alone the lists in a `throw`.'),
  },
  messages: {
    halfSplit: () => 'Put each item of this split list, and its closing parenthesis, on a line of its own.',
    blankLine: () => 'Remove the blank line from this list.',
    attribute: ({ ownLine }: { ownLine: boolean }) =>
      ownLine ? 'Start a new line after the attribute.' : 'Put the attribute on the line of its parameter.',
    indent: ({ wanted }: { wanted: string }) => describeIndent('this line', wanted),
  },
  example: {
    bad: '<?php\n\nship($order,\n    $address);\n',
    good: '<?php\n\nship(\n    $order,\n    $address\n);\n',
  },
  create({ document, source, options, report }) {
    const { tokens } = document;

    /** The token that starts the list's line; 0 on the first line of code, and undefined right after markup. */
    function lineStarter(opener: TokenIndex): TokenIndex | undefined {
      for (let token = opener; token > 0; token--) {
        if (tokens.kind(token) === Token.InlineHtml) return undefined;
        if (!followsLineBreak(tokens, token)) continue;
        if (tokens.kind(token - 2) !== Token.OpenTag || tokens.line(token) > tokens.line(token - 2) + 1) return token;
      }
      return 0;
    }

    /** A comment stays where it is, and the line then starts after it. */
    function breakAfter(left: TokenIndex, gap: string): Wanted[] {
      const token = tokens.next(left);
      if (isComment(tokens.kind(left + 1)) || tokens.kind(token) === Token.CloseParen) return [];
      return isComment(tokens.kind(left + 2)) && followsLineBreak(tokens, token) ? [] : [{ token, gap }];
    }

    const editFor = ({ token, gap }: Wanted): Edit => replace(tokens.gapBefore(token), gap);
    const isUnmet = ({ token, gap }: Wanted): boolean =>
      tokens
        .spaceBefore(token)
        .replace(/^[ \t]+(?=[\r\n])/, '')
        .replace(/\r\n?/g, '\n') !== gap.replace(/\r\n?/, '\n');

    function checkLineStart(wanted: Wanted): void {
      const { token: at, gap } = wanted;
      const above = tokens.endLine(at - 2);
      if (tokens.line(at) > above + 1) {
        const blank = { start: source.lineStart(above + 1), end: source.lineStart(tokens.line(at)) };
        report({ at: blank, id: 'blankLine', fix: () => replace(blank, '') });
      } else report({ at, id: 'indent', facts: { wanted: gap.slice(source.eol.length) }, fix: () => editFor(wanted) });
    }

    function checkAttributes(opener: TokenIndex, itemGap: string): void {
      const ownLine = options.attributes === 'own-line';
      for (const start of directTokens(tokens, opener, Token.OpenAttribute)) {
        const end = tokens.partner(start);
        if (!ownLine && tokens.nextVisible(end) !== tokens.next(end)) continue;
        const [wanted] = breakAfter(end, ownLine ? itemGap : ' ');
        if (!wanted || !isUnmet(wanted)) continue;
        if (ownLine && followsLineBreak(tokens, wanted.token)) checkLineStart(wanted);
        else report({ at: end, id: 'attribute', facts: { ownLine }, fix: () => editFor(wanted) });
      }
    }

    function check(opener: TokenIndex, closer: TokenIndex): void {
      const commas = directTokens(tokens, opener, Token.Comma);
      if (!breaksBetweenItems(tokens, opener, commas) || (options.skipThrows && isInThrow(document, opener))) return;
      const starter = lineStarter(opener);
      if (starter === undefined) return;
      const closerGap = source.eol + (starter > 0 ? source.indentOf(tokens.line(starter)) : '');
      const itemGap = closerGap + options.unit;
      const unmet = [
        ...[opener, ...commas].flatMap((left) => breakAfter(left, itemGap)),
        { token: closer, gap: closerGap },
      ].filter(isUnmet);
      const joined = unmet.filter(({ token }) => !followsLineBreak(tokens, token));
      if (joined.length === 0) {
        unmet.forEach(checkLineStart);
        if (options.attributes !== 'any') checkAttributes(opener, itemGap);
        return;
      }
      // The empty edit makes this fix wait for one that moves the line, or nested code would be moved twice.
      const anchor = insert(source.lineStart(tokens.line(starter || opener)), '');
      report({ at: joined[0].token, id: 'halfSplit', fix: () => [anchor, ...unmet.map(editFor)] });
    }

    return {
      tokens: {
        [Token.OpenParen](opener) {
          const closer = tokens.partner(opener);
          if (tokens.line(closer) === tokens.line(opener) || tokens.nextVisible(opener) === closer) return;
          if (opensList(document, opener) && tokens.kind(tokens.previous(opener)) !== Token.List) check(opener, closer);
        },
      },
    };
  },
});
