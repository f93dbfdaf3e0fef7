import { defineRule, isComment, option, Token } from '../../../src/rule-api.js';

/** The no-break, figure, zero-width and narrow spaces, and the word joiner. */
const INVISIBLE = /[\u00a0\u2007\u200b\u202f\u2060]/g;

/** Greek and Cyrillic letters with the shape of a Latin one, and the full-width letters and digits. */
const LOOKALIKE =
  /[\u0391\u0392\u0395-\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7\u0405\u0406\u0408\u0410\u0412\u0415\u041a\u041c-\u041e\u0420-\u0422\u0425\u0430\u0435\u043e\u0440\u0441\u0445\u0455\u0456\u0458\uff10-\uff19\uff21-\uff3a\uff41-\uff5a]/g;

const NAMES = [Token.Variable, Token.Identifier, Token.QualifiedName];
const TEXTS = [Token.String, Token.StringText, Token.InlineHtml];

export default defineRule({
  name: 'deceptive-characters',
  description:
    'Forbids invisible characters, and letters in names that only look like Latin ones. Code that looks the same then is the same. There is no fix, since other code may depend on the exact text.',
  language: 'php',
  options: {
    invisible: option.boolean(true, 'Reports no-break and zero-width spaces.'),
    lookalikes: option.boolean(true, 'Reports Greek, Cyrillic and full-width letters that look Latin, in names.'),
  },
  messages: {
    invisible: ({ code }: { code: string }) => `Remove the invisible character U+${code}, or write it as an escape.`,
    lookalike: ({ code }: { code: string }) => `Use the Latin letter in this name: U+${code} only looks like it.`,
  },
  example: { bad: '<?php\n$c\u0430rt = [];\n', good: '<?php\n$cart = [];\n' },
  create: ({ document: { tokens }, source, options, report }) => ({
    file() {
      // In any other encoding, these bytes are other characters.
      if (source.encoding === 'latin1') return;
      const check = (id: 'invisible' | 'lookalike', pattern: RegExp, counts: (kind: Token) => boolean): void => {
        let reported = -1;
        for (const { 0: character, index: start } of source.text.matchAll(pattern)) {
          const token = tokens.at(start);
          if (token === reported || !counts(tokens.kind(token))) continue;
          reported = token;
          const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
          report({ at: { start, end: start + 1 }, id, facts: { code } });
        }
      };
      if (options.invisible)
        check('invisible', INVISIBLE, (kind) => isComment(kind) || NAMES.includes(kind) || TEXTS.includes(kind));
      if (options.lookalikes) check('lookalike', LOOKALIKE, (kind) => NAMES.includes(kind));
    },
  }),
});
