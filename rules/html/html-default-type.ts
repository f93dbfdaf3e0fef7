import { defineRule, type HtmlElement } from '../../src/rule-api.js';
import { keywordOf } from '../../src/analysis/html/page.js';

const JAVASCRIPT = /^\s*(?:(?:text|application)\/(?:x-)?(?:java|ecma|j)script[\d.]*\s*(?:;.*)?)?$/i;
const CSS = /^\s*(?:text\/css\s*(?:;.*)?)?$/i;

export default defineRule({
  name: 'html-default-type',
  description:
    'Leaves out `language` on a script, and a `type` that only says JavaScript or CSS on a script, a style or a style sheet. A type that changes the meaning, such as `module`, stays.',
  language: 'html',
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
        if (isNeedless)
          report({ at: attribute, message: `Remove \`${name}\`: \`<${element.name}>\` does not need it.` });
      },
    };
  },
});
