import { defineRule, type HtmlElement, quote } from '../../src/rule-api.js';
import { pageOf, printsInto } from '../../src/analysis/html/page.js';

const IMPLIED_PARENTS = new Map([
  ['tr', 'tbody'],
  ['col', 'colgroup'],
]);

export default defineRule({
  name: 'html-optional-tags',
  description:
    'Requires the tags that HTML makes optional: `html`, `head`, `body`, `tbody`, `colgroup`, and end tags such as `</li>` and `</p>`. The source then shows the tree that the browser builds. A template may leave open what another file or branch can close.',
  language: 'html',
  messages: {
    missingEndTag: ({ name }: { name: string }) => `Close this element with ${quote(`</${name}>`)}.`,
    missingParent: ({ name, parent }: { name: string; parent: string }) =>
      `Put the \`${name}\` elements of a table in a \`${parent}\`.`,
    missingElement: ({ name }: { name: string }) => `Write the \`${name}\` element.`,
  },
  example: { bad: '<ul><li>Stalls<li>Balcony</ul>\n', good: '<ul><li>Stalls</li><li>Balcony</li></ul>\n' },
  create({ document, source, report }) {
    function checkEndTag(element: HtmlElement): void {
      if (!element.hasOptionalEnd || element.endTag || element.closesItself) return;
      const runsToTheEnd = element.end === source.text.length;
      if (document.isTemplate && (runsToTheEnd || document.controls.anyStartsIn(element))) return;
      report({ at: element.startTag.name, id: 'missingEndTag', facts: { name: element.name } });
    }

    function checkTable({ children }: HtmlElement): void {
      for (const [name, parent] of IMPLIED_PARENTS) {
        const child = children.find((node) => node.kind === 'element' && node.name === name);
        if (child?.kind !== 'element') continue;
        report({ at: child.startTag.name, id: 'missingParent', facts: { name, parent } });
      }
    }

    const has = (name: string): boolean => document.elements.some((element) => element.name === name);

    return {
      element(element) {
        checkEndTag(element);
        if (element.name === 'table') checkTable(element);
      },
      file() {
        const html = pageOf(document)?.html;
        const doctype = document.roots.find(({ kind }) => kind === 'doctype');
        if (!html && doctype && !document.isTemplate)
          report({ at: doctype, id: 'missingElement', facts: { name: 'html' } });
        if (!html || printsInto(html)) return;
        const at = html.startTag.name;
        const hasBody = has('body') || has('frameset');
        const isWhole = !!html.endTag || !document.isTemplate;
        if (!has('head') && (isWhole || hasBody)) report({ at, id: 'missingElement', facts: { name: 'head' } });
        if (!hasBody && isWhole) report({ at, id: 'missingElement', facts: { name: 'body' } });
      },
    };
  },
});
