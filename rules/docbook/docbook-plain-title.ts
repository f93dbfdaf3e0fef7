import { defineRule, quote } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-plain-title',
  description: 'Puts only plain text in a `title`.',
  language: 'xml',
  example: {
    bad: '<note><title>About <classname>Hall</classname></title></note>\n',
    good: '<note><title>About Hall</title></note>\n',
  },
  create: ({ report }) => ({
    element(element) {
      if (element.parent?.name !== 'title') return;
      report({
        at: nameOf(element),
        message: `Remove the ${quote(`<${element.name}>`)} tags: a title holds only text.`,
      });
    },
  }),
});
