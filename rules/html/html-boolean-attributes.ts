import { defineRule, remove } from '../../src/rule-api.js';
import { isXhtml } from '../../src/analysis/html/page.js';

const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

export default defineRule({
  name: 'html-boolean-attributes',
  description:
    'Requires a boolean attribute to have no value. The attribute is on whatever its value, even `false`. A fix removes only an empty value, since a script or a selector may read any other.',
  language: 'html',
  messages: {
    hasValue: ({ name }: { name: string }) => `Write \`${name}\` without a value.`,
    falseValue: ({ name }: { name: string }) =>
      `\`${name}\` is on whatever its value. Remove the attribute to turn it off.`,
  },
  example: { bad: '<input required="">\n', good: '<input required>\n' },
  create: ({ document, report }) => ({
    attribute(attribute, { isKnown, isForeign }) {
      const { name, nameSpan, value, valueSpan, isDynamic, end } = attribute;
      if (!valueSpan || isDynamic || !isKnown || isForeign || !BOOLEAN.test(name) || value === 'until-found') return;
      report({
        at: attribute,
        id: value === 'false' ? 'falseValue' : 'hasValue',
        facts: { name },
        fix: () => (value === '' && !isXhtml(document) ? remove({ start: nameSpan.end, end }) : undefined),
      });
    },
  }),
});
