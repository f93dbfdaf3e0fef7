import { defineRule, option, quote } from '../../src/rule-api.js';

const HANDLER = /^on(?!(?:ce|ly|line|e)$)[a-z]{3,}$/;
const PRESENTATIONAL = /^(?:v?align|background|bgcolor|cellpadding|cellspacing|[hv]space|nowrap)$/;
const URL_ATTRIBUTE = /^(?:href|src|action|formaction)$/;

export default defineRule({
  name: 'html-inline-code',
  description:
    'Forbids styles and scripts in attributes: `style`, old attributes such as `bgcolor`, event handlers and `javascript:` URLs. They cannot be reused or cached, and a content security policy blocks them. The `style` and `script` elements are allowed.',
  language: 'html',
  options: { forbid: option.choices(['styles', 'scripts'], ['styles', 'scripts'], 'What to keep out of attributes.') },
  messages: {
    style: () => 'Move this style to a style sheet, and use a class.',
    handler: ({ name }: { name: string }) => `Attach the ${quote(name)} handler from a script.`,
    scriptUrl: () => 'Attach a handler from a script, in place of this `javascript:` URL.',
  },
  example: { bad: '<p style="color: grey">Taken</p>\n', good: '<p class="taken">Taken</p>\n' },
  create: ({ options: { forbid }, report }) => ({
    attribute({ name, nameSpan: at, value, valueSpan }, element) {
      if (name === 'style' || (PRESENTATIONAL.test(name) && !element.name.includes('-'))) {
        if (forbid.includes('styles')) report({ at, id: 'style' });
      } else if (valueSpan && forbid.includes('scripts')) {
        if (HANDLER.test(name)) report({ at, id: 'handler', facts: { name } });
        else if (URL_ATTRIBUTE.test(name) && /^\s*javascript:/i.test(value)) {
          report({ at, id: 'scriptUrl' });
        }
      }
    },
  }),
});
