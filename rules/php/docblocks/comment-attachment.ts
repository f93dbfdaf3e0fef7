import { paragraphFrom } from '../../../src/analysis/comments/line-comments.js';
import { blankLinesAfter, setBlankLines, spanWithGap } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isKind, message, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'comment-attachment',
  description:
    'Forbids a blank line after a `//` comment that has its lines to itself. It is then clear which code the comment is about. A blank line is allowed before a docblock.',
  language: 'php',
  messages: { blankLine: message<{ endsFunction: boolean }>('Remove the blank line after this comment.') },
  example: { bad: '<?php\n// In grams.\n\n$weight = 20;\n', good: '<?php\n// In grams.\n$weight = 20;\n' },
  create({ document, report }) {
    const { tokens } = document;
    function closesFunction(token: TokenIndex): boolean {
      const { kind, last, parent } = document.ownerOf(token);
      return kind === 'block' && last === token && isKind(parent, 'function', 'method', 'closure');
    }
    return {
      tokens: {
        [Token.LineComment](first) {
          const last = paragraphFrom(tokens, first).at(-1);
          if (last === undefined || !tokens.startsLine(first) || blankLinesAfter(tokens, last) < 1) return;
          if (
            tokens
              .text(first, last)
              .replace(/^[ \t]*\/\//gm, '')
              .trim() === ''
          )
            return;
          const next = tokens.nextVisible(last);
          if (tokens.kind(next) === Token.EndOfFile || tokens.kind(next) === Token.DocComment) return;
          report({
            at: spanWithGap(tokens, last),
            id: 'blankLine',
            facts: { endsFunction: closesFunction(next) },
            fix: () => setBlankLines(tokens, last, 0),
          });
        },
      },
    };
  },
});
