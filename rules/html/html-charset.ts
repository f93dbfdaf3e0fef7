import { defineRule, type HtmlAttribute, type HtmlElement, quote } from '../../src/rule-api.js';
import { keywordOf, pageOf } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-charset',
  description:
    'Requires a `meta` element that declares UTF-8 at the start of the head, after the title at most. A browser otherwise guesses the encoding. It may be missing from a head that code adds to.',
  language: 'html',
  messages: {
    late: () => 'Declare the encoding first in the head; only the title may come before it.',
    notUtf8: ({ charset }: { charset: string }) =>
      `Save the page as UTF-8 and declare \`utf-8\`, not ${quote(charset)}.`,
    missing: () => 'Declare the encoding with `<meta charset="utf-8">`.',
  },
  example: {
    bad: '<html><head><title>Tickets</title></head></html>\n',
    good: '<html><head><meta charset="utf-8"><title>Tickets</title></head></html>\n',
  },
  create({ document, report }) {
    function declarationIn(meta: HtmlElement): HtmlAttribute | undefined {
      const isHeader = keywordOf(document, meta, 'http-equiv') === 'content-type';
      const content = isHeader ? document.attribute(meta, 'content') : undefined;
      const namesCharset = content && (content.isDynamic || /charset/i.test(content.value));
      return document.attribute(meta, 'charset') ?? (namesCharset ? content : undefined);
    }

    function checkPlace(meta: HtmlElement): void {
      const first = (meta.parent?.children ?? []).find((node) => node.kind === 'element' && node.name !== 'title');
      const isLate = first?.kind === 'element' && first !== meta && !declarationIn(first);
      if (isLate || document.closest(meta, 'body')) {
        report({ at: meta, id: 'late' });
      }
    }

    let isDeclared = false;
    return {
      element(element) {
        const declaration = element.name === 'meta' && declarationIn(element);
        if (!declaration) return;
        if (!isDeclared) checkPlace(element);
        isDeclared = true;
        const charset = declaration.value.replace(/^.*charset\s*=/is, '').replace(/[\s;"']/g, '');
        if (declaration.isDynamic || charset.toLowerCase() === 'utf-8') return;
        report({ at: declaration, id: 'notUtf8', facts: { charset } });
      },
      file() {
        const page = pageOf(document);
        if (!page || isDeclared || page.hasOpenHead) return;
        const at = (page.head ?? page.html).startTag.name;
        report({ at, id: 'missing' });
      },
    };
  },
});
