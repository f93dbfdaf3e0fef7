import { defineRule, quote } from '../../src/rule-api.js';
import { plainlyLacks } from '../../src/analysis/html/page.js';

const LANGUAGE_TAG = /^(?:[a-z]{2,3}|[ix](?=-))(?:-[a-z0-9]{1,8})*$/i;

export default defineRule({
  name: 'html-lang',
  description: 'Names the language of the page in the `lang` attribute of `html`.',
  language: 'html',
  example: { bad: '<html></html>\n', good: '<html lang="en"></html>\n' },
  create: ({ document, report }) => ({
    element(element) {
      if (element.name !== 'html') return;
      const lang = document.attribute(element, 'lang');
      if (plainlyLacks(document, element, 'lang')) {
        report({ at: element.startTag.name, message: 'Name the language of the page, as in `<html lang="en">`.' });
      } else if (lang && !lang.isDynamic && !LANGUAGE_TAG.test(lang.value)) {
        report({
          at: lang,
          message: `${quote(document.text(lang))} names no language. Use a tag such as \`en\` or \`pt-BR\`.`,
        });
      }
    },
  }),
});
