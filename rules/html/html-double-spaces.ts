import { defineRule, replace, type Span } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-double-spaces',
  description:
    'Forbids two spaces in a row inside a line of markup. A browser shows them as one, so they are mostly typos. Attribute values, comments, scripts and `pre` are left alone.',
  language: 'html',
  messages: { severalSpaces: () => 'Put a single space here.' },
  example: { bad: '<a  href="/seats">Seats</a>\n', good: '<a href="/seats">Seats</a>\n' },
  create({ document, source, report }) {
    function check({ start, end }: Span): void {
      for (const { 0: spaces, index } of document.text({ start, end }).matchAll(/ {2,}/g)) {
        const at = { start: start + index, end: start + index + spaces.length };
        const line = source.lineAt(at.start);
        if (
          at.start < source.indentEnd(line) ||
          at.end === source.lineEnd(line) ||
          document.regionAt(at.start) !== 'code'
        )
          continue;
        report({ at, id: 'severalSpaces', fix: () => replace(at, ' ') });
      }
    }
    return {
      element: ({ startTag }) => check(startTag),
      text(text) {
        if (text.parent?.content !== 'raw') check(text);
      },
    };
  },
});
