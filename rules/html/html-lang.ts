import { defineRule, quote } from '../../src/rule-api.js';
import { plainlyLacks } from '../../src/analysis/html/page.js';

const LANGUAGE_TAG = /^(?:[a-z]{2,3}|[ix](?=-))(?:-[a-z0-9]{1,8})*$/i;

export default defineRule({
  name: 'html-lang',
  description:
    'Requires a `lang` attribute on `html`. Screen readers, spelling checkers and hyphenation need the language of the page.',
  language: 'html',
  messages: {
    missing: () => 'Name the language of the page, as in `<html lang="en">`.',
    invalid: ({ attribute }: { attribute: string }) =>
      `${quote(attribute)} names no language. Use a tag such as \`en\` or \`pt-BR\`.`,
  },
  example: { bad: '<html></html>\n', good: '<html lang="en"></html>\n' },
  create: ({ document, report }) => ({
    element(element) {
      if (element.name !== 'html') return;
      const lang = document.attribute(element, 'lang');
      if (plainlyLacks(document, element, 'lang')) {
        report({ at: element.startTag.name, id: 'missing' });
      } else if (lang && !lang.isDynamic && !LANGUAGE_TAG.test(lang.value)) {
        report({
          at: lang,
          id: 'invalid',
          facts: { attribute: document.text(lang) },
        });
      }
    },
  }),
});
