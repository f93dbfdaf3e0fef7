import { defineRule, quote, remove } from '../../src/rule-api.js';
import { isXhtml } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-void-elements',
  description:
    'Forbids a closing slash or an end tag on void elements such as `br` and `img`. HTML gives them no meaning. An XHTML page, which needs the slash, gets no fix.',
  language: 'html',
  messages: {
    closingSlash: ({ name }: { name: string }) => `Leave out the closing slash of \`<${name}>\`.`,
    endTag: ({ tag }: { tag: string }) => `Remove ${quote(tag)}: the element has no end tag.`,
  },
  example: { bad: '<p>Row 4<br />Seat 12</p>\n', good: '<p>Row 4<br>Seat 12</p>\n' },
  create: ({ document, source, report }) => ({
    element({ name, isVoid, closesItself, startTag }) {
      if (!isVoid || !closesItself) return;
      const end = startTag.end - 1;
      let start = end - 1;
      while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
      // A slash that opens its line keeps the indent.
      if (start === source.lineStart(source.lineAt(start))) start = end - 1;
      report({
        at: { start: end - 1, end: startTag.end },
        id: 'closingSlash',
        facts: { name },
        fix: () => (isXhtml(document) ? undefined : remove({ start, end })),
      });
    },
    stray(tag) {
      if (tag.isVoid) report({ at: tag, id: 'endTag', facts: { tag: document.text(tag) } });
    },
  }),
});
