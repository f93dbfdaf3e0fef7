import { defineRule } from '../../src/rule-api.js';
import { keywordOf, pageOf } from '../../src/analysis/html/page.js';

export default defineRule({
  name: 'html-viewport',
  description: 'Gives a whole page a viewport `meta` element. A head that code adds to is not blamed for lacking one.',
  language: 'html',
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
        message: 'Add a viewport, such as `<meta name="viewport" content="width=device-width">`.',
      });
    },
  }),
});
