import { lineWithIndent } from '../../../src/analysis/indent/indents.js';
import { attachSemicolon, withTrailingComments } from '../../../src/analysis/layout/line-breaks.js';
import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, insert, option, remove, Token, type TokenIndex } from '../../../src/rule-api.js';

const ARROWS: ReadonlySet<Token> = new Set([Token.Arrow, Token.NullsafeArrow, Token.DoubleColon]);
const BOUNDS: ReadonlySet<Token> = new Set([
  Token.Semicolon,
  Token.OpenBrace,
  Token.CloseBrace,
  Token.OpenTag,
  Token.EchoTag,
  Token.Else,
  Token.Colon,
  Token.EndOfFile,
]);

export default defineRule({
  name: 'semicolon-line',
  description:
    'Requires a semicolon to be on the line of the code that it ends, or on a line of its own after a split chain of calls. One habit makes the end of a statement easy to find. It leaves alone the semicolon of a `const`.',
  language: 'php',
  options: {
    afterChain: option.choice(['same-line', 'own-line'], 'same-line', 'Where the semicolon of a split chain goes.'),
  },
  messages: {
    detached: () => 'Put the semicolon right after the code that it ends.',
    afterChain: () => 'Put the semicolon of a split chain on a line of its own.',
  },
  sameFaultAs: { detached: ['semicolon-spacing'] },
  example: { bad: '<?php\n$order->ship()\n;\n', good: '<?php\n$order->ship();\n' },
  create({ document, source, options, report }) {
    const { tokens } = document;

    /** The first token of the statement, if an arrow outside its brackets starts a line. */
    function startOfChain(semicolon: TokenIndex): TokenIndex | undefined {
      let first = semicolon;
      let isSplit = false;
      for (let token = tokens.previous(first); !BOUNDS.has(tokens.kind(token)); token = tokens.previous(first)) {
        if (tokens.partner(token) > token) break;
        isSplit ||= ARROWS.has(tokens.kind(token)) && followsLineBreak(tokens, token);
        first = tokens.partner(token) < 0 ? token : tokens.partner(token);
      }
      return isSplit ? first : undefined;
    }

    function checkOwnLine(semicolon: TokenIndex, first: TokenIndex): void {
      if (followsLineBreak(tokens, semicolon)) return;
      const text = `${source.eol}${source.indentOf(lineWithIndent(tokens, first))};`;
      report({
        at: semicolon,
        id: 'afterChain',
        fix: () => [remove(tokens.span(semicolon)), insert(tokens.end(withTrailingComments(tokens, semicolon)), text)],
      });
    }

    function checkSameLine(semicolon: TokenIndex): void {
      if (tokens.kind(tokens.previous(semicolon)) === Token.OpenTag) return;
      report({ at: semicolon, id: 'detached', fix: () => attachSemicolon(tokens, semicolon) });
    }

    return {
      tokens: {
        [Token.Semicolon](semicolon) {
          const first = options.afterChain === 'own-line' ? startOfChain(semicolon) : undefined;
          if (first === undefined && !followsLineBreak(tokens, semicolon)) return;
          const { kind } = document.ownerOf(semicolon);
          if (kind === 'constStatement' || kind === 'classConstants') return;
          if (first === undefined) checkSameLine(semicolon);
          else checkOwnLine(semicolon, first);
        },
      },
    };
  },
});
