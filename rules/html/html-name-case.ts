import { defineRule, type HtmlElement, type HtmlTag, quote, replace, type Span } from '../../src/rule-api.js';

/** Bindings and namespaces belong to a template engine or framework, which reads their case. */
const PLAIN_NAME = /^(?!v-)[a-z][\w-]*$/i;

export default defineRule({
  name: 'html-name-case',
  description:
    'Requires the names of elements and attributes to be in lower case. One spelling is easier to read and to search for. Names that SVG defines in mixed case are allowed, and so are the components and bindings of frameworks.',
  language: 'html',
  messages: { notLowerCase: ({ name }: { name: string }) => `Write ${quote(name)} in lower case.` },
  example: { bad: '<A HREF="/Tickets">Tickets</A>\n', good: '<a href="/Tickets">Tickets</a>\n' },
  create({ document, report }) {
    function check(at: Span, mayBeMixed: boolean): void {
      const name = document.text(at);
      const wanted = name.toLowerCase();
      if (name === wanted || !PLAIN_NAME.test(name) || (mayBeMixed && name !== name.toUpperCase())) return;
      report({
        at,
        id: 'notLowerCase',
        facts: { name },
        fix: () => (mayBeMixed ? undefined : replace(at, wanted)),
      });
    }

    const mayBeMixed = ({ isForeign, isKnown, name }: HtmlElement): boolean =>
      isForeign || (!isKnown && !name.includes('-'));

    function checkTag(tag: HtmlTag | undefined, element: HtmlElement): void {
      if (tag) check(tag.name, mayBeMixed(element) && !element.isKnown);
    }

    return {
      element(element) {
        checkTag(element.startTag, element);
        checkTag(element.endTag, element);
      },
      attribute: ({ nameSpan }, element) => check(nameSpan, mayBeMixed(element)),
      stray: ({ endTag, isKnown }) => check(endTag.name, !isKnown),
    };
  },
});
