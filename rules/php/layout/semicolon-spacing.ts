import { attachSemicolon, LineBreaks } from '../../../src/analysis/layout/line-breaks.js';
import {
  defineRule,
  isComment,
  isOpener,
  message,
  option,
  Token,
  type TokenIndex,
  type Tokens,
} from '../../../src/rule-api.js';

const isInFor = (tokens: Tokens, token: TokenIndex): boolean =>
  tokens.kind(tokens.enclosing(token)) === Token.OpenParen;

export default defineRule({
  name: 'semicolon-spacing',
  description:
    'Requires a semicolon to come right after the code that it ends. A detached semicolon is easy to overlook, or to take for an empty statement.',
  language: 'php',
  options: {
    mayBreak: option.boolean(false, 'Allows a semicolon to start a line, as after a chain of calls.'),
    allowComments: option.boolean(
      true,
      'Allows a comment right before the semicolon, and any space between a comment and an empty part of a `for`.',
    ),
  },
  messages: {
    spaceBefore: message<{ besideComment: boolean; followsColon: boolean }>(
      'Put the semicolon right after the code that it ends.',
    ),
  },
  example: { bad: '<?php\nstart() ;\n', good: '<?php\nstart();\n' },
  create: ({ document, document: { tokens }, source, options, report }) => ({
    tokens: {
      [Token.Semicolon](semicolon) {
        if (tokens.previous(semicolon) === semicolon - 1) return;
        const isSpaced = tokens.kind(semicolon - 1) === Token.Whitespace;
        if (!isSpaced && options.allowComments) return;
        const besideComment = isComment(tokens.kind(tokens.previousVisible(semicolon)));
        const kind = tokens.kind(tokens.previous(semicolon));
        const endsNothing = kind === Token.Semicolon || kind === Token.OpenTag || isOpener(kind);
        if (endsNothing && (options.allowComments || !besideComment || !isSpaced || !isInFor(tokens, semicolon)))
          return;
        if (options.mayBreak && tokens.startsLine(semicolon)) return;
        report({
          at: semicolon,
          id: 'spaceBefore',
          facts: { besideComment, followsColon: kind === Token.Colon },
          fix: () =>
            endsNothing ? new LineBreaks({ document, source }).join(semicolon, '') : attachSemicolon(tokens, semicolon),
        });
      },
    },
  }),
});
