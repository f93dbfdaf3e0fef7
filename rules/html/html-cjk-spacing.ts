import { defineRule, type Span } from '../../src/rule-api.js';
import { CJK_MESSAGES, missingCjkSpaces } from '../../src/analysis/cjk-spacing.js';

const DISPLAYED_ATTRIBUTE = /^(?:alt|title|placeholder)$/;
/** The HTML reader puts U+FFFC for each character of code. */
const BETWEEN_CODE = /[^\uFFFC]+/g;

export default defineRule({
  name: 'html-cjk-spacing',
  description:
    'Requires a space between Chinese characters and a number or a Latin word in the text of a page, and in `alt`, `title` and `placeholder`. Mixed text is easier to read with it. Template tags, comments, scripts and `pre` are left alone. A file that is not UTF-8 is read as GBK.',
  language: 'html',
  heuristic: true,
  conflictsWith: { 'cjk-spacing': () => 'off' },
  messages: CJK_MESSAGES,
  example: { bad: '<p>共3页</p>\n', good: '<p>共 3 页</p>\n' },
  create({ document, source, report }) {
    function check(span: Span): void {
      for (const { 0: text, index } of document.text(span).matchAll(BETWEEN_CODE)) {
        for (const finding of missingCjkSpaces(source, text, span.start + index)) report(finding);
      }
    }
    return {
      text(text) {
        const { parent } = text;
        if (!parent || parent.content === 'flowing' || parent.name === 'title') check(text);
      },
      attribute({ name, valueSpan }) {
        if (valueSpan && DISPLAYED_ATTRIBUTE.test(name)) check(valueSpan);
      },
    };
  },
});
