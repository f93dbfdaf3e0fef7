import { defineRule } from '../../src/rule-api.js';

/** Hyphens, and the dashes that typesetting makes of them: as characters, and as the bytes of GBK. */
const DASHES = String.raw`(?:[-‐-―−－]|\xA1\xAA|\xA8\x43)+`;
const OPENER = new RegExp(`<[!！]?${DASHES} *$`);
const CLOSER = new RegExp(`^ *${DASHES}>`);
const REACH = 12;
const LONGEST_COMMENT = 20_000;

function isInComment(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LONGEST_COMMENT), offset);
  return before.lastIndexOf('<!--') > before.lastIndexOf('-->');
}

export default defineRule({
  name: 'template-comment-markers',
  description:
    'Requires a tag to be bare, or directly between `<!--` and `-->`. Any other marker stays in the page, where it is shown or hides what the tag prints.',
  language: 'template',
  messages: { brokenMarkers: () => 'Put this tag right between `<!--` and `-->`, or leave it bare.' },
  example: { bad: '<!-{if $late}->Late{/if}\n', good: '<!--{if $late}-->Late{/if}\n' },
  create: ({ source: { text }, report }) => ({
    tag({ kind, braces, isClosed, isCommented }) {
      if (isCommented || !isClosed || /^(?:variable|constant|island)$/.test(kind)) return;
      const opener = OPENER.exec(text.slice(Math.max(0, braces.start - REACH), braces.start))?.[0] ?? '';
      const closer = CLOSER.exec(text.slice(braces.end, braces.end + REACH))?.[0] ?? '';
      // A comment may also start or end with a tag, to put it out of use along with other markup.
      if (opener.trim() === '<!--' && !closer) {
        const rest = text.slice(braces.end, braces.end + LONGEST_COMMENT);
        if (/^(?:(?!<!--)[^])*-->/.test(rest)) return;
      } else if (!opener && (!closer || isInComment(text, braces.start))) return;
      report({
        at: { start: braces.start - opener.length, end: braces.end + closer.length },
        id: 'brokenMarkers',
      });
    },
  }),
});
