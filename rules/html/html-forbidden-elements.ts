import { defineRule, option, quote } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-forbidden-elements',
  description:
    'Forbids the elements that only describe a look, or any others that are listed. The look belongs in a style sheet, and HTML5 has dropped them.',
  language: 'html',
  options: {
    elements: option.list(
      ['basefont', 'big', 'blink', 'center', 'font', 'marquee', 'nobr', 'spacer', 'strike', 'tt'],
      'Their names, in lower case.',
    ),
  },
  messages: {
    forbidden: ({ name }: { name: string }) =>
      `Replace ${quote(`<${name}>`)} with an element that says what the content is, and style that.`,
  },
  example: { bad: '<center>Tonight</center>\n', good: '<p class="banner">Tonight</p>\n' },
  create: ({ options, report }) => ({
    element({ name, isForeign, startTag }) {
      if (isForeign || !options.elements.includes(name)) return;
      report({ at: startTag.name, id: 'forbidden', facts: { name } });
    },
  }),
});
