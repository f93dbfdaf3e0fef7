import { defineRule, insert, message, option, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'semicolon-before-close-tag',
  description:
    'Requires a semicolon at the end of a statement, even before `?>`. A statement that is added after it then causes no syntax error.',
  language: 'php',
  options: { afterEchoTag: option.boolean(true, 'Also one that starts with `<?=`.') },
  messages: { missingSemicolon: message<{ afterBrace: boolean }>('End the statement with a semicolon.') },
  example: { bad: '<p><?php greet() ?></p>\n', good: '<p><?php greet(); ?></p>\n' },
  create: ({ document, options, report }) => ({
    tokens: {
      [Token.CloseTag](tag) {
        const { tokens } = document;
        const { kind, first } = document.ownerOf(tag);
        if (kind === 'closeTag' || kind === 'emptyStatement' || kind === 'halt') return;
        if (!options.afterEchoTag && tokens.kind(first) === Token.EchoTag) return;
        const last = tokens.previous(tag);
        const facts = { afterBrace: tokens.kind(last) === Token.CloseBrace };
        report({ at: last, id: 'missingSemicolon', facts, fix: () => insert(tokens.end(last), ';') });
      },
    },
  }),
});
