import { defineRule, option, quote } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-forbidden-elements',
  description:
    'Forbids `code`, or any other elements that are listed. An element that says what the text is, such as `varname`, can be styled and indexed as such.',
  language: 'xml',
  options: { elements: option.list(['code'], 'Their names.') },
  messages: {
    forbidden: ({ name }: { name: string }) =>
      `Replace ${quote(`<${name}>`)} with an element that says what this is, such as \`<varname>\`.`,
  },
  example: { bad: '<para>Set <code>$seat</code>.</para>\n', good: '<para>Set <varname>$seat</varname>.</para>\n' },
  create: ({ options, report }) => ({
    element(element) {
      if (!options.elements.includes(element.name)) return;
      report({ at: nameOf(element), id: 'forbidden', facts: { name: element.name } });
    },
  }),
});
