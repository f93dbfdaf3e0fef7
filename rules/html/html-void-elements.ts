import { defineRule, quote, remove } from '../../src/rule-api.js';
import { isXhtml } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-void-elements',
  description:
    'Writes void elements such as `br` and `img` with neither a closing slash nor an end tag. An XHTML page, which needs the slash, gets no fix.',
  language: 'html',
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
        message: `Leave out the closing slash of \`<${name}>\`.`,
        fix: () => (isXhtml(document) ? undefined : remove({ start, end })),
      });
    },
    stray(tag) {
      if (tag.isVoid) report({ at: tag, message: `Remove ${quote(document.text(tag))}: the element has no end tag.` });
    },
  }),
});
