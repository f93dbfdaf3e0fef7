import { defineRule, quote, remove, type XmlElement } from '../../src/rule-api.js';

export default defineRule({
  name: 'docbook-tag-padding',
  description:
    'Forbids spaces inside the tags of an inline element, and allows only a line break after the start tag of a block. Such spaces end up in the styled text of the manual. In an inline element they are part of the text, so there is no fix.',
  language: 'xml',
  messages: {
    afterStartTag: ({ name }: { name: string }) => `Remove the white space after ${quote(`<${name}>`)}.`,
    beforeEndTag: ({ name }: { name: string }) => `Remove the white space before ${quote(`</${name}>`)}.`,
  },
  example: { bad: '<para> Doors close early.</para>\n', good: '<para>Doors close early.</para>\n' },
  create({ document, report }) {
    function checkStart({ name, isBlock, children: [first] }: XmlElement): void {
      const padding = first.kind === 'text' && (isBlock ? /^[ \t]+/ : /^[ \t\r\n]+/).exec(document.text(first));
      if (!padding) return;
      const at = { start: first.start, end: first.start + padding[0].length };
      report({
        at,
        id: 'afterStartTag',
        facts: { name },
        fix: () => (isBlock ? remove(at) : undefined),
      });
    }

    function checkEnd({ name, isBlock, children }: XmlElement): void {
      const last = children.at(-1)!;
      const text = last.kind === 'text' ? document.text(last) : '';
      const index = text.search(/(?<![ \t\r\n])[ \t\r\n]+$/);
      // Before an end tag that opens its line, the white space is the indent.
      if (index < 0 || (isBlock && /[\r\n]/.test(text.slice(index)))) return;
      const at = { start: last.start + index, end: last.end };
      report({
        at,
        id: 'beforeEndTag',
        facts: { name },
        fix: () => (isBlock ? remove(at) : undefined),
      });
    }

    return {
      element(element) {
        const { children, isBlock, isVerbatim } = element;
        if (isVerbatim || children.every((child) => child.kind === 'text' && child.isBlank)) return;
        // A footnote is inline, but is laid out as the blocks in it are.
        if (!isBlock && children.some((child) => child.kind === 'element' && child.isBlock)) return;
        checkStart(element);
        checkEnd(element);
      },
    };
  },
});
