import { defineRule } from '../../src/rule-api.js';
import { keywordOf, pageOf } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-viewport',
  description:
    'Requires a viewport `meta` element in a whole page. Without it, phones show the page zoomed out. It may be missing from a head that code adds to.',
  language: 'html',
  messages: { missing: () => 'Add a viewport, such as `<meta name="viewport" content="width=device-width">`.' },
  example: {
    bad: '<html><head></head></html>\n',
    good: '<html><head><meta name="viewport" content="width=device-width"></head></html>\n',
  },
  create: ({ document, report }) => ({
    file() {
      const page = pageOf(document);
      if (!page || page.hasOpenHead) return;
      if (page.metas.some((meta) => keywordOf(document, meta, 'name') === 'viewport')) return;
      report({
        at: (page.head ?? page.html).startTag.name,
        id: 'missing',
      });
    },
  }),
});
