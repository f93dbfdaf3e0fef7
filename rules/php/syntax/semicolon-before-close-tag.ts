import { endsBlock } from '../../../src/analysis/islands.js';
import { defineRule, insert, message, option, Token } from '../../../src/rule-api.js';

interface Facts {
  readonly afterBrace: boolean;
  /** The statement's last token closes a block, as `endif` does. */
  readonly endsBlock: boolean;
  /** The opening tag is on the line of the closing one. */
  readonly isInline: boolean;
  readonly echoTag: boolean;
}

export default defineRule({
  name: 'semicolon-before-close-tag',
  description:
    'Requires a semicolon at the end of a statement, even before `?>`. A statement that is added after it then causes no syntax error.',
  language: 'php',
  options: { afterEchoTag: option.boolean(true, 'Also one that starts with `<?=`.') },
  messages: { missingSemicolon: message<Facts>('End the statement with a semicolon.') },
  example: { bad: '<p><?php greet() ?></p>\n', good: '<p><?php greet(); ?></p>\n' },
  create: ({ document, options, report }) => ({
    tokens: {
      [Token.CloseTag](tag) {
        const { tokens } = document;
        const { kind, first } = document.ownerOf(tag);
        if (kind === 'closeTag' || kind === 'emptyStatement' || kind === 'halt') return;
        if (!options.afterEchoTag && tokens.kind(first) === Token.EchoTag) return;
        const last = tokens.previous(tag);
        let open = last;
        while (tokens.kind(open) !== Token.OpenTag && tokens.kind(open) !== Token.EchoTag) open--;
        const facts = {
          afterBrace: tokens.kind(last) === Token.CloseBrace,
          endsBlock: endsBlock(document, last),
          isInline: tokens.line(open) === tokens.line(tag),
          echoTag: tokens.kind(open) === Token.EchoTag,
        };
        report({ at: last, id: 'missingSemicolon', facts, fix: () => insert(tokens.end(last), ';') });
      },
    },
  }),
});
