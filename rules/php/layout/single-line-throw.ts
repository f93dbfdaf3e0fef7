import { endOfThrow, isInThrow } from '../../../src/analysis/layout/throws.js';
import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, type Edit, isComment, option, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

const TIGHT = [Token.OpenParen, Token.DoubleColon, Token.Arrow, Token.NullsafeArrow];
const NO_SPACE_AFTER: ReadonlySet<Token> = new Set(TIGHT);
const NO_SPACE_BEFORE: ReadonlySet<Token> = new Set([...TIGHT, Token.CloseParen, Token.Comma, Token.Semicolon]);

export default defineRule({
  name: 'single-line-throw',
  description:
    'Requires a `throw` to stand on one line. The rare path then takes little room from the usual one. It leaves alone the line breaks in strings, and the body of a thrown `match` or anonymous class.',
  language: 'php',
  options: {
    skipBraces: option.boolean(false, 'Leaves alone the body of a closure, class or `match` in an argument.'),
  },
  fixMayChange: ['comments'],
  messages: { split: () => 'Write this `throw` on one line.' },
  example: {
    bad: "<?php\nthrow new Declined(\n    'No funds',\n    402\n);\n",
    good: "<?php\nthrow new Declined('No funds', 402);\n",
  },
  create({ document, options, report }) {
    const { tokens } = document;

    const isOffsetBracket = (token: TokenIndex, kind: Token): boolean =>
      tokens.kind(token) === kind && document.ownerOf(token).kind === 'offset';

    function gapBefore(token: TokenIndex): string {
      const previous = tokens.previousVisible(token);
      const isTight =
        tokens.kind(previous) === Token.LineComment ||
        isOffsetBracket(previous, Token.OpenBracket) ||
        isOffsetBracket(token, Token.CloseBracket);
      return isTight || NO_SPACE_AFTER.has(tokens.kind(previous)) || NO_SPACE_BEFORE.has(tokens.kind(token)) ? '' : ' ';
    }

    /** Undefined where the comment would end early as a block comment. */
    function onOneLine(comment: TokenIndex): string | undefined {
      const text = tokens.text(comment);
      if (tokens.kind(comment) !== Token.LineComment) return text.replace(/\r\n?|\n/g, ' ');
      const words = text.replace(/^(?:#|\/\/)/, '');
      return words.includes('*/') ? undefined : `/*${words} */`;
    }

    function join(changed: readonly TokenIndex[]): Edit[] | undefined {
      const edits: Edit[] = [];
      for (const token of changed) {
        const text = isComment(tokens.kind(token)) ? onOneLine(token) : gapBefore(token + 1);
        if (text === undefined) return undefined;
        edits.push(replace(tokens.span(token), text));
      }
      return edits;
    }

    function holdsBreak(token: TokenIndex): boolean {
      const kind = tokens.kind(token);
      if (isComment(kind)) return kind === Token.LineComment || tokens.endLine(token) > tokens.line(token);
      return followsLineBreak(tokens, token + 1);
    }

    return {
      tokens: {
        [Token.Throw](keyword) {
          const last = endOfThrow(tokens, keyword);
          if (tokens.line(last) === tokens.line(keyword) || isInThrow(document, keyword)) return;
          const changed: TokenIndex[] = [];
          for (let token = keyword + 1; token < last; token++) {
            if (options.skipBraces && tokens.kind(token + 1) === Token.OpenBrace) token = tokens.partner(token + 1);
            else if (holdsBreak(token)) changed.push(token);
          }
          if (changed.length > 0) report({ at: keyword, id: 'split', fix: () => join(changed) });
        },
      },
    };
  },
});
