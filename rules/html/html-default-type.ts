import { defineRule, type HtmlElement } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

const JAVASCRIPT = /^\s*(?:(?:text|application)\/(?:x-)?(?:java|ecma|j)script[\d.]*\s*(?:;.*)?)?$/i;
const CSS = /^\s*(?:text\/css\s*(?:;.*)?)?$/i;

export default defineRule({
  name: 'html-default-type',
  description:
    'Forbids `language` on a script, and a `type` that only says JavaScript or CSS on a script, a style or a style sheet. Those are the defaults in HTML5. A type that changes the meaning, such as `module`, is allowed.',
  language: 'html',
  messages: {
    needless: ({ attribute, element }: { attribute: string; element: string }) =>
      `Remove \`${attribute}\`: \`<${element}>\` does not need it.`,
  },
  example: {
    bad: '<script src="seats.js" type="text/javascript"></script>\n',
    good: '<script src="seats.js"></script>\n',
  },
  create({ document, report }) {
    function defaultTypeOf(element: HtmlElement): RegExp | undefined {
      if (element.name === 'script') return JAVASCRIPT;
      const isSheet = element.name === 'link' && !keywordOf(document, element, 'rel')?.includes('preload');
      return isSheet || element.name === 'style' ? CSS : undefined;
    }

    return {
      attribute(attribute, element) {
        const { name, value } = attribute;
        const isNeedless =
          name === 'language' ? element.name === 'script' : name === 'type' && defaultTypeOf(element)?.test(value);
        if (isNeedless) report({ at: attribute, id: 'needless', facts: { attribute: name, element: element.name } });
      },
    };
  },
});
