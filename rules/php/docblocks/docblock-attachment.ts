import { isInHeaderPosition } from '../../../src/analysis/comments/comment-lines.js';
import { defineRule, isCloser, isComment, message, replace, Token } from '../../../src/rule-api.js';

/** A docblock before one of these is about the file, or about the code around it. */
// prettier-ignore
const UNDOCUMENTED = new Set([
  Token.EndOfFile, Token.Namespace, Token.Declare, Token.Include, Token.IncludeOnce, Token.Require, Token.RequireOnce,
  Token.Break, Token.Continue, Token.Goto, Token.Return, Token.Throw,
]);

export default defineRule({
  name: 'docblock-attachment',
  description:
    'Requires a docblock to be right above its code, with the same indent. It is then clear what it describes. A blank line is allowed before imports, includes, jumps and other comments.',
  language: 'php',
  messages: {
    blankLine: message<{ isHeader: boolean }>('Remove the blank line after the docblock.'),
    indent: message<{ next: Token }>('Indent the docblock like the code below it.'),
  },
  sameFaultAs: { indent: ['indent'] },
  example: {
    bad: '<?php\n/** Reads the scale. */\n\nfunction weigh() {}\n',
    good: '<?php\n/** Reads the scale. */\nfunction weigh() {}\n',
  },
  create({ document, source, report }) {
    const { tokens } = document;

    function checkGap(token: number): void {
      const next = tokens.nextVisible(token);
      const kind = tokens.kind(next);
      if (UNDOCUMENTED.has(kind) || isComment(kind) || tokens.line(next) < tokens.endLine(token) + 2) return;
      if (kind === Token.Use && document.ownerOf(next).kind !== 'traitUse') return;
      const end = source.lineStart(tokens.line(next));
      report({
        at: { start: source.lineStart(tokens.endLine(token) + 1), end: source.lineEnd(tokens.line(next) - 1) },
        id: 'blankLine',
        facts: { isHeader: isInHeaderPosition(tokens, token) },
        fix: () => replace({ start: tokens.end(token), end }, source.eol),
      });
    }

    function checkIndent(token: number): void {
      const code = tokens.next(token);
      const next = tokens.kind(code);
      if (next === Token.EndOfFile || isCloser(next) || !tokens.startsLine(token) || !tokens.startsLine(code)) return;
      const line = tokens.line(token);
      const [indent, wanted] = [source.indentOf(line), source.indentOf(tokens.line(code))];
      if (indent === wanted) return;
      if (indent === '' && tokens.kind(token - 2) === Token.OpenTag && tokens.line(token - 2) === line - 1) return;
      const whole = { start: source.lineStart(line), end: tokens.end(token) };
      report({
        at: { start: tokens.start(token), end: tokens.start(token) + '/**'.length },
        id: 'indent',
        facts: { next },
        fix: () => replace(whole, wanted + tokens.text(token).replace(/^[ \t]*\*/gm, `${wanted} *`)),
      });
    }

    return {
      tokens: {
        [Token.DocComment](token) {
          checkGap(token);
          checkIndent(token);
        },
      },
    };
  },
});
