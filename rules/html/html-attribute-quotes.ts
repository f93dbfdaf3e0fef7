import { defineRule, quote, replace } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-attribute-quotes',
  description:
    'Requires double quotes around attribute values. A value without quotes ends at its first space. One that holds a double quote or code gets no fix, since what the code prints may rely on the quotes around it.',
  language: 'html',
  messages: {
    notDoubleQuoted: ({ name }: { name: string | undefined }) =>
      `Put the value of ${name === undefined ? 'this attribute' : quote(name)} in double quotes.`,
  },
  example: { bad: "<a href='/seats' rel=next>Seats</a>\n", good: '<a href="/seats" rel="next">Seats</a>\n' },
  create: ({ document, report }) => ({
    attribute(attribute) {
      const { value, valueSpan, isDynamic, end } = attribute;
      if (!valueSpan || attribute.quote === '"') return;
      const name = attribute.hasDynamicName ? undefined : document.text(attribute.nameSpan);
      const quoted = { start: valueSpan.start - attribute.quote.length, end };
      report({
        at: attribute,
        id: 'notDoubleQuoted',
        facts: { name },
        fix: () => (isDynamic || value.includes('"') ? undefined : replace(quoted, `"${value}"`)),
      });
    },
  }),
});
