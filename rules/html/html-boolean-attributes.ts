import { defineRule, remove } from '../../src/rule-api.js';
import { isXhtml } from '../../src/analysis/html/page.js';

const BOOLEAN =
  /^(?:allowfullscreen|async|autofocus|autoplay|checked|controls|default|defer|disabled|formnovalidate|hidden|inert|ismap|itemscope|loop|multiple|muted|nomodule|novalidate|open|playsinline|readonly|required|reversed|selected)$/;

export default defineRule({
  name: 'html-boolean-attributes',
  description:
    'Writes a boolean attribute without a value. Only an empty value is removed by a fix, since a script or a selector may read any other.',
  language: 'html',
  example: { bad: '<input required="">\n', good: '<input required>\n' },
  create: ({ document, report }) => ({
    attribute(attribute, { isKnown, isForeign }) {
      const { name, nameSpan, value, valueSpan, isDynamic, end } = attribute;
      if (!valueSpan || isDynamic || !isKnown || isForeign || !BOOLEAN.test(name) || value === 'until-found') return;
      report({
        at: attribute,
        message:
          value === 'false'
            ? `\`${name}\` is on whatever its value. Remove the attribute to turn it off.`
            : `Write \`${name}\` without a value.`,
        fix: () => (value === '' && !isXhtml(document) ? remove({ start: nameSpan.end, end }) : undefined),
      });
    },
  }),
});
