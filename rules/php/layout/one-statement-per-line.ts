import { LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  each,
  isComment,
  message,
  type Node,
  option,
  remove,
  Token,
  type TokenIndex,
} from '../../../src/rule-api.js';

const STRUCTURES = ['class', 'function', 'method', 'if', 'foreach', 'for', 'while', 'switch', 'try'] as const;
// prettier-ignore
const CLOSERS = [
  Token.CloseBrace, Token.CloseTag, Token.EndOfFile, Token.EndDeclare, Token.EndFor, Token.EndForeach, Token.EndIf,
  Token.EndSwitch, Token.EndWhile,
];

export default defineRule({
  name: 'one-statement-per-line',
  description:
    'Forbids more than one statement on a line. A second statement is easy to overlook, and an error message or a breakpoint cannot tell the two apart. Each pair of PHP tags on a line may hold one statement.',
  language: 'php',
  options: {
    anyCode: option.boolean(
      false,
      'Checks only what follows the `;` of a statement on its line, and allows only the end of a block or a `?>` there.',
    ),
    allowOneLineClosures: option.boolean(false, 'Allows a closure on one line to hold one statement.'),
  },
  messages: {
    sharedLine: message<{ follows: 'semicolon' | 'brace' }>('Put each statement on a line of its own.'),
    extraSemicolon: () => 'Remove the second semicolon.',
    afterComment: () => 'Start this on the line below the comment.',
  },
  example: { bad: '<?php\n$width = 4; $height = 3;\n', good: '<?php\n$width = 4;\n$height = 3;\n' },
  create(context) {
    const { document, options, report } = context;
    const { tokens } = document;
    const breaks = new LineBreaks(context);
    let lastSemicolon: TokenIndex = -1;

    /** The `;` in a `for` header, or after `get` in a list of hooks, ends no statement. */
    function endsStatement(semicolon: TokenIndex): boolean {
      return (
        tokens.kind(tokens.enclosing(semicolon)) !== Token.OpenParen && document.ownerOf(semicolon).kind !== 'hook'
      );
    }

    /** Whether it ends the only statement of a closure on one line. */
    function endsOneLineClosure(semicolon: TokenIndex): boolean {
      const opener = tokens.enclosing(semicolon);
      if (opener < 0 || lastSemicolon > opener || tokens.next(semicolon) !== tokens.partner(opener)) return false;
      const isOneLine = tokens.line(opener) === tokens.line(tokens.partner(opener));
      return isOneLine && document.ownerOf(opener).parent?.kind === 'closure';
    }

    function checkSemicolon(semicolon: TokenIndex): void {
      if (options.allowOneLineClosures && endsOneLineClosure(semicolon)) return;
      const earlier = lastSemicolon;
      lastSemicolon = semicolon;
      if (earlier < 0 || tokens.line(earlier) !== tokens.line(semicolon)) return;
      if (!endsStatement(earlier) || !endsStatement(semicolon)) return;
      const next = tokens.nextVisible(earlier);
      const at = tokens.span(next, semicolon);
      if (next === semicolon)
        report({ at, id: 'extraSemicolon', fix: () => remove({ start: tokens.end(earlier), end: at.end }) });
      else report({ at, id: 'sharedLine', facts: { follows: 'semicolon' }, fix: () => breaks.before(next, earlier) });
    }

    function checkAfterBraces({ statements }: { statements: readonly Node[] }): void {
      for (let index = 1; index < statements.length; index++) {
        const { first, last, kind } = statements[index - 1];
        const next = statements[index];
        if (tokens.line(last) !== tokens.line(next.first) || tokens.kind(last) !== Token.CloseBrace) continue;
        // `closing-brace` reports code after a declaration.
        const isDeclaration = kind === 'class' || kind === 'function';
        const isStatement = next.first === tokens.next(last) && next.kind !== 'emptyStatement';
        if (isDeclaration || !isStatement) continue;
        report({
          at: next.first,
          id: 'sharedLine',
          facts: { follows: 'brace' },
          fix: () => breaks.before(next.first, first),
        });
      }
    }

    /** On the last line of a comment, a header has no indent for its braces to line up with. */
    function checkAfterComment(first: TokenIndex): void {
      const comment = tokens.previousVisible(first);
      const line = tokens.line(first);
      if (!isComment(tokens.kind(comment)) || tokens.line(comment) === line || tokens.endLine(comment) < line) return;
      report({
        at: first,
        id: 'afterComment',
        fix: () => breaks.before(first, comment),
      });
    }

    function isInForHeader(token: TokenIndex): boolean {
      for (let opener = tokens.enclosing(token); opener >= 0; opener = tokens.enclosing(opener))
        if (tokens.kind(tokens.previous(opener)) === Token.For) return true;
      return false;
    }

    function checkCodeAfter(semicolon: TokenIndex): void {
      const next = tokens.next(semicolon);
      if (tokens.line(next) > tokens.line(semicolon) || CLOSERS.includes(tokens.kind(next))) return;
      if (endsStatement(semicolon) && !isInForHeader(semicolon))
        report({
          at: next,
          id: 'sharedLine',
          facts: { follows: 'semicolon' },
          fix: () => breaks.before(tokens.nextVisible(semicolon), semicolon),
        });
    }

    if (options.anyCode) return { tokens: { [Token.Semicolon]: checkCodeAfter } };
    return {
      nodes: {
        ...each(['program', 'namespace', 'block', 'case'], checkAfterBraces),
        ...each(STRUCTURES, (node) => checkAfterComment(node.first)),
      },
      tokens: {
        [Token.Semicolon]: checkSemicolon,
        ...each([Token.OpenTag, Token.EchoTag], () => (lastSemicolon = -1)),
      },
    };
  },
});
