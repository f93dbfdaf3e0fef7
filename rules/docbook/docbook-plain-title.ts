import { defineRule, quote } from '../../src/rule-api.js';
import { nameOf } from '../../src/analysis/docbook/tags.js';

export default defineRule({
  name: 'docbook-plain-title',
  description:
    'Requires a `title` to hold only plain text. Titles are reused in tables of contents and links, where markup gets in the way.',
  language: 'xml',
  messages: {
    markup: ({ name }: { name: string }) => `Remove the ${quote(`<${name}>`)} tags: a title holds only text.`,
  },
  example: {
    bad: '<note><title>About <classname>Hall</classname></title></note>\n',
    good: '<note><title>About Hall</title></note>\n',
  },
  create: ({ report }) => ({
    element(element) {
      if (element.parent?.name !== 'title') return;
      report({
        at: nameOf(element),
        id: 'markup',
        facts: { name: element.name },
      });
    },
  }),
});
