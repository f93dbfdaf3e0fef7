import { defineRule, option, quote } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-forbidden-elements',
  description: 'Avoids `code`, or any other elements that are listed, in favour of those that say what the text is.',
  language: 'xml',
  options: { elements: option.list(['code'], 'Their names.') },
  example: { bad: '<para>Set <code>$seat</code>.</para>\n', good: '<para>Set <varname>$seat</varname>.</para>\n' },
  create: ({ options, report }) => ({
    element(element) {
      if (!options.elements.includes(element.name)) return;
      const message = `Replace ${quote(`<${element.name}>`)} with an element that says what this is, such as \`<varname>\`.`;
      report({ at: nameOf(element), message });
    },
  }),
});
