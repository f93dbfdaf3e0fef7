import { defineRule, type HtmlElement, quote } from '../../src/rule-api.js';
import { pageOf, printsInto } from '../../src/analysis/html/page.js';

const IMPLIED_PARENTS = new Map([
  ['tr', 'tbody'],
  ['col', 'colgroup'],
]);

export default defineRule({
  name: 'html-optional-tags',
  description:
    'Writes the tags that HTML lets one leave out: `html`, `head`, `body`, `tbody`, `colgroup`, and end tags such as `</li>` and `</p>`. A template is not blamed for what another file or branch may close.',
  language: 'html',
  example: { bad: '<ul><li>Stalls<li>Balcony</ul>\n', good: '<ul><li>Stalls</li><li>Balcony</li></ul>\n' },
  create({ document, source, report }) {
    function checkEndTag(element: HtmlElement): void {
      if (!element.hasOptionalEnd || element.endTag || element.closesItself) return;
      const runsToTheEnd = element.end === source.text.length;
      if (document.isTemplate && (runsToTheEnd || document.controls.anyStartsIn(element))) return;
      report({ at: element.startTag.name, message: `Close this element with ${quote(`</${element.name}>`)}.` });
    }

    function checkTable({ children }: HtmlElement): void {
      for (const [name, parent] of IMPLIED_PARENTS) {
        const child = children.find((node) => node.kind === 'element' && node.name === name);
        if (child?.kind !== 'element') continue;
        report({ at: child.startTag.name, message: `Put the \`${name}\` elements of a table in a \`${parent}\`.` });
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
        if (!html && doctype && !document.isTemplate) report({ at: doctype, message: 'Write the `html` element.' });
        if (!html || printsInto(html)) return;
        const at = html.startTag.name;
        const hasBody = has('body') || has('frameset');
        const isWhole = !!html.endTag || !document.isTemplate;
        if (!has('head') && (isWhole || hasBody)) report({ at, message: 'Write the `head` element.' });
        if (!hasBody && isWhole) report({ at, message: 'Write the `body` element.' });
      },
    };
  },
});
