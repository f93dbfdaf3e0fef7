import { defineRule, type HtmlElement, type HtmlNode } from '../../src/rule-api.js';

const LIST = ['li'];
const SECTION = ['tr'];

/** The only children that these may have, besides `script` and `template`. */
const CHILDREN = new Map([
  ['ul', LIST],
  ['ol', LIST],
  ['menu', LIST],
  ['dl', ['dt', 'dd', 'div']],
  ['table', ['caption', 'colgroup', 'col', 'thead', 'tbody', 'tfoot', 'tr']],
  ['thead', SECTION],
  ['tbody', SECTION],
  ['tfoot', SECTION],
  ['tr', ['td', 'th']],
  ['optgroup', ['option']],
]);

const PARENTS = new Map([
  ['li', ['ul', 'ol', 'menu', 'dir']],
  ['dt', ['dl', 'div']],
  ['dd', ['dl', 'div']],
  ['tr', ['table', 'thead', 'tbody', 'tfoot']],
  ['td', ['tr']],
  ['th', ['tr']],
]);

const HOLDS_PHRASES =
  /^(?:p|h[1-6]|pre|abbr|b|bdi|bdo|button|cite|code|dfn|em|i|kbd|label|mark|q|s|samp|small|span|strong|sub|sup|time|u|var)$/;
/** They may hold whatever their own parent may. */
const TRANSPARENT = /^(?:a|del|ins)$/;

export default defineRule({
  name: 'html-content-model',
  description:
    'Requires each element to be where HTML allows it. A browser repairs a misplaced element by moving or closing others, which changes the page. It checks lists, tables, blocks in paragraphs or inline elements, and nested links, buttons and forms.',
  language: 'html',
  messages: {
    misplacedText: ({ parent }: { parent: string }) => `Text is not allowed directly in \`<${parent}>\`.`,
    misplacedElement: ({ name, holder }: { name: string; holder: string }) =>
      `\`<${name}>\` is not allowed in \`<${holder}>\`.`,
  },
  example: { bad: '<ul><p>Stalls</p></ul>\n', good: '<ul><li>Stalls</li></ul>\n' },
  create({ document, report }) {
    /** Without its end tag, an element only seems to hold what follows it. */
    const isSure = (element: HtmlElement | undefined): element is HtmlElement =>
      !!element?.isKnown && !!element.endTag && !element.isForeign;

    function forbiddingHolder(parent: HtmlElement, element: HtmlElement): string | undefined {
      const { name } = element;
      const children = CHILDREN.get(parent.name);
      if (children) return children.includes(name) ? undefined : parent.name;
      const parents = PARENTS.get(name);
      if (parents) return parents.includes(parent.name) || isWrappedByCode(parent) ? undefined : parent.name;
      if ((name === 'a' || name === 'form') && isSure(document.closest(element, name))) return name;
      if ((name === 'a' || name === 'button') && isSure(document.closest(element, 'button'))) return 'button';
      if (name === 'button' && isSure(document.closest(element, 'a'))) return 'a';
      let holder: HtmlElement | undefined = parent;
      while (holder && TRANSPARENT.test(holder.name)) holder = holder.parent;
      return element.isBlock && isSure(holder) && HOLDS_PHRASES.test(holder.name) ? holder.name : undefined;
    }

    const isWrappedByCode = (parent: HtmlElement): boolean =>
      parent.name === 'template' || document.islands.anyStartsIn(parent);

    function checkText({ start, end, parent }: HtmlNode): void {
      if (!isSure(parent) || !CHILDREN.has(parent.name)) return;
      const at = start + document.text({ start, end }).search(/[^ \t\r\n]/);
      report({ at: { start: at, end: at + 1 }, id: 'misplacedText', facts: { parent: parent.name } });
    }

    return {
      element(element) {
        const { name, parent } = element;
        if (!element.isKnown || name === 'script' || name === 'template' || !isSure(parent)) return;
        const holder = forbiddingHolder(parent, element);
        if (holder) report({ at: element.startTag.name, id: 'misplacedElement', facts: { name, holder } });
      },
      text(text) {
        // The tags of an unknown template language look like text.
        if (!text.isBlank && !document.isTemplate) checkText(text);
      },
    };
  },
});
