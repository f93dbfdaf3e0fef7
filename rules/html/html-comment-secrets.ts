import { defineRule } from '../../src/rule-api.js';

const URL_OR_TAG = /\bhttps?:\/\/[^\s"'<>@]+(?![^\s"'<>])|<\/?[a-z][^<>]*>/gi;
const NOTICE = /copyright|licen[sc]e|©|^\s*(?:\[if|\/?ko\b|\/?wp:|(?:phpcs|linephant):)/i;

const SHAPES: readonly (readonly [string, RegExp])[] = [
  [
    'a password or key',
    /\b(?:\w{0,30}[_-])?(?:pass(?:word|wd|phrase)?|pwd|secret|token|(?:api|access|private)[ _-]?key)["']?\s?(?:[:=]\s*["']?(?:[^\s"']{3,}["']?\s*(?:$|[,;])|(?=\S{0,60}\d)\S{4})|\sis (?=\S{0,60}\d)\S{4})/im,
  ],
  [
    'a password or key',
    /-----BEGIN [A-Z ]*PRIVATE KEY|\b(?:AKIA[A-Z0-9]{16}|[sr]k_(?:live|test)_\w{8}|gh[pousr]_\w{20})|:\/\/[^\s/:@]+:[^\s/:@]+@/,
  ],
  [
    'a password or key',
    /\bkey\s?[:=]\s*["']?(?=[\w-]{0,60}\d)[\w-]{12}|\b(?:login|credentials):\s*\w+\s?\/\s?(?=\S{0,60}\d)\S{4}/i,
  ],
  ['an e-mail address', /[\w.+-]@[a-z\d-]+(?:\.[a-z\d-]+)*\.(?!png|jpe?g|gif|svg|webp)[a-z]{2,}\b/i],
  [
    'an internal address',
    /(?<![\w.]|version )(?:10\.\d{1,3}|192\.168|172\.(?:1[6-9]|2\d|3[01]))(?:\.\d{1,3}){2}(?!\.?\d)/i,
  ],
  ['a query', /\b(?:SELECT\s[^]{1,200}?\sFROM\s+\S|INSERT\s+INTO\s|UPDATE\s+\S+\s+SET\s|DELETE\s+FROM\s)/],
  ['a query', /\bselect\s+(?:\*|\w+(?:,\s*\w+)+)\s+from\s+\w|\bfrom\s+\w+\s+where\s+\w+\s*[=<>]/i],
  [
    'a function',
    /(?<![\w.])(?:[a-z]\w*\(\)|(?=\w*(?:_|[a-z][A-Z]))[a-zA-Z]\w*\((?!e?s\))[^()\n]{0,80}\))|\w(?:::|->)\w+\(/,
  ],
  [
    'a path on the server',
    /\w\.(?:php\d?|phtml|inc|py|rb|cgi|aspx?|jsp)\b|(?<![\w.])\/(?:var|etc|home|srv|usr|opt)\/[\w.-]+\/|\b[A-Z]:\\\w/,
  ],
];

export default defineRule({
  name: 'html-comment-secrets',
  description:
    'Forbids comments that seem to hold a password, a key, an e-mail or internal IP address, a query, a function or a path on the server. Every visitor can read the comments of a page. License notices and the tags of markup that is commented out are left alone.',
  language: 'html',
  heuristic: true,
  messages: {
    secret: ({ what }: { what: string }) =>
      `This comment seems to give away ${what}, and every visitor can read it. Take that out.`,
  },
  example: { bad: '<!-- Printed by list_free_seats() -->\n', good: '<!-- Free seats -->\n' },
  create: ({ document, report }) => ({
    comment({ body }) {
      const text = document.text(body);
      if (NOTICE.test(text)) return;
      const prose = text.replace(URL_OR_TAG, (skipped) => ' '.repeat(skipped.length));
      for (const [what, shape] of SHAPES) {
        const match = shape.exec(prose);
        if (!match) continue;
        // The message is posted in public too, so it does not repeat what was found.
        const start = body.start + match.index;
        return report({ at: { start, end: start + match[0].length }, id: 'secret', facts: { what } });
      }
    },
  }),
});
