import { defineRule, option, quote } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

const EMPTY_BY_DEFINITION = `anchor area audiodata beginpage biblioref co col colspec coref footnoteref graphic imagedata
  index inlinegraphic lot sbr spanspec textdata toc varargs videodata void xref`;
/** These take their text from their target, or mark the end of a range. */
const POINTER = /^(?:endterm|startref|targetptr|url|xlink:href)$/;

export default defineRule({
  name: 'docbook-empty-elements',
  description:
    'Requires every element to have text or children. An empty one shows as a gap in the manual. Those that DocBook defines as empty are allowed, as are those of other namespaces, such as `xi:include`.',
  language: 'xml',
  options: { allow: option.list(EMPTY_BY_DEFINITION.split(/\s+/), 'The elements that may be empty.') },
  messages: { empty: ({ name }: { name: string }) => `Give ${quote(`<${name}>`)} some content, or remove it.` },
  example: {
    bad: '<para>Doors close <emphasis></emphasis>.</para>\n',
    good: '<para>Doors close <emphasis>early</emphasis>.</para>\n',
  },
  create: ({ options, report }) => ({
    element(element) {
      const { name, children, attributes, endTag } = element;
      if (children.some((child) => (child.kind === 'text' ? !child.isBlank : child.kind !== 'comment'))) return;
      if (options.allow.includes(name) || name.includes(':')) return;
      if (!endTag && attributes.some((attribute) => POINTER.test(attribute.name))) return;
      report({ at: nameOf(element), id: 'empty', facts: { name } });
    },
  }),
});
