import { defineRule } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

/** Frameworks write `:alt`, `v-bind:alt` or `[alt]`. */
const ALT = /(?:^|[:[.])alt\]?$/;

export default defineRule({
  name: 'html-image-alt',
  description: 'Gives each image an `alt` attribute, which may be empty for one that only decorates.',
  language: 'html',
  example: { bad: '<img src="hall.png">\n', good: '<img alt="The hall" src="hall.png">\n' },
  create: ({ document, report }) => ({
    element(element) {
      const { name, attributes, hasDynamicAttributes, startTag } = element;
      const isImage = name === 'img' || (name === 'input' && keywordOf(document, element, 'type') === 'image');
      if (!isImage || hasDynamicAttributes || attributes.some((attribute) => ALT.test(attribute.name))) return;
      report({ at: startTag.name, message: 'Describe the image in `alt`, or write `alt=""` if it only decorates.' });
    },
  }),
});
