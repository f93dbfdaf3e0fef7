import { defineRule, quote, replace, type Span } from '../../src/rule-api.js';

const REFERENCE = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
/** What has a meaning in HTML or in a template, and what cannot be seen. */
const NEEDS_REFERENCE = /[<>&"'`{}$%@\uFFFD\p{C}\p{Z}\p{M}]/u;

export default defineRule({
  name: 'html-entities',
  description:
    'Requires characters to be typed as themselves, not as references. In UTF-8, references only make the text harder to read. Those with a meaning in HTML or in a template, such as `&lt;`, and invisible ones, such as `&nbsp;`, are allowed. Only a page that is known to be UTF-8 gets a fix.',
  language: 'html',
  messages: {
    reference: ({ character, reference }: { character: string; reference: string }) =>
      `Type ${quote(character)} itself, not ${quote(reference)}.`,
  },
  example: {
    bad: '<meta charset="utf-8">\n<p>Stalls &ndash; 20&nbsp;&euro;</p>\n',
    good: '<meta charset="utf-8">\n<p>Stalls – 20&nbsp;€</p>\n',
  },
  create({ document, source, report }) {
    let isUtf8: boolean | undefined;
    // A file of plain ASCII may be served in any encoding.
    const isKnownUtf8 = (): boolean =>
      (isUtf8 ??=
        source.encoding === 'utf-8' &&
        !/charset\s*=\s*["']?(?!utf-8)\w/i.test(source.text) &&
        /charset\s*=\s*["']?utf-8|[^\0-\x7F]/i.test(source.text));

    function check(span: Span, canFix: boolean): void {
      const text = document.text(span);
      if (!text.includes('&')) return;
      for (const { 0: reference, index } of text.matchAll(REFERENCE)) {
        const character = document.decode(reference);
        if (NEEDS_REFERENCE.test(character)) continue;
        const at = { start: span.start + index, end: span.start + index + reference.length };
        report({
          at,
          id: 'reference',
          facts: { character, reference },
          fix: () => (canFix && isKnownUtf8() ? replace(at, character) : undefined),
        });
      }
    }

    return {
      text(text) {
        const { name = '', content = 'flowing' } = text.parent ?? {};
        if (content !== 'raw' || name === 'title') check(text, content === 'flowing');
      },
      attribute({ valueSpan, isDynamic }) {
        if (valueSpan) check(valueSpan, !isDynamic);
      },
    };
  },
});
