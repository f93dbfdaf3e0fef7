import { defineRule } from '../../src/rule-api.js';
import { pageOf } from '../../src/analysis/html/page.js';

const HTML5 = /^<!doctype\s+html(?:\s+system\s+(["'])about:legacy-compat\1)?\s*>$/i;

export default defineRule({
  name: 'html-doctype',
  description:
    'Requires a whole page to start with a doctype, and warns of any but that of HTML5. Without one, browsers lay out the page in quirks mode. A fragment, which has no `html` element, needs none.',
  language: 'html',
  messages: {
    notHtml5: () => 'Use the doctype of HTML5, `<!DOCTYPE html>`.',
    missing: () => 'Start the page with `<!DOCTYPE html>`.',
  },
  example: { bad: '<html lang="en"></html>\n', good: '<!DOCTYPE html>\n<html lang="en"></html>\n' },
  create: ({ document, source, report }) => ({
    file() {
      const doctype = document.nodes.find(({ kind }) => kind === 'doctype');
      if (doctype && !HTML5.test(document.text(doctype)) && !document.islands.anyStartsIn(doctype)) {
        report({ at: doctype, id: 'notHtml5', advisory: true });
      }
      const html = pageOf(document)?.html;
      if (!html || (doctype && doctype.start < html.start)) return;
      const codeBefore = document.islands.startingIn({ start: 0, end: html.start });
      const printsDoctype = codeBefore.some(({ start, end }) => /doctype/i.test(source.text.slice(start, end)));
      if (!printsDoctype) report({ at: html.startTag.name, id: 'missing' });
    },
  }),
});
