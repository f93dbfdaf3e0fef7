import { defineRule } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

/** Frameworks write `:alt`, `v-bind:alt` or `[alt]`. */
const ALT = /(?:^|[:[.])alt\]?$/;

export default defineRule({
  name: 'html-image-alt',
  description:
    'Requires an `alt` attribute on each image. Screen readers read it, and browsers show it when the image fails to load. It may be empty for an image that only decorates.',
  language: 'html',
  messages: { missing: () => 'Describe the image in `alt`, or write `alt=""` if it only decorates.' },
  example: { bad: '<img src="hall.png">\n', good: '<img alt="The hall" src="hall.png">\n' },
  create: ({ document, report }) => ({
    element(element) {
      const { name, attributes, hasDynamicAttributes, startTag } = element;
      const isImage = name === 'img' || (name === 'input' && keywordOf(document, element, 'type') === 'image');
      if (!isImage || hasDynamicAttributes || attributes.some((attribute) => ALT.test(attribute.name))) return;
      report({ at: startTag.name, id: 'missing' });
    },
  }),
});
