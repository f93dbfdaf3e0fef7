import { defineRule, quoteWhole } from '../../src/rule-api.js';

const OWN_NAME = /^[a-z][\w-]*$/;

export default defineRule({
  name: 'html-attribute-hyphens',
  description:
    'Requires hyphens between the words of a user-defined attribute. HTML ignores the case of attribute names, and its own use hyphens. There is no fix, because scripts read the attribute by its name.',
  language: 'html',
  messages: {
    notHyphenated: ({ wanted }: { wanted: string }) => `Join the words with hyphens: ${quoteWhole(wanted)}.`,
  },
  example: { bad: '<p data-seat_row="4"></p>\n', good: '<p data-seat-row="4"></p>\n' },
  create: ({ document, report }) => ({
    attribute({ name, nameSpan }, { isKnown }) {
      const isData = name.startsWith('data-');
      if (!(isData || isKnown) || !OWN_NAME.test(name)) return;
      const written = document.text(nameSpan);
      const wanted = (isData ? written.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-') : written).replace(/_+/g, '-');
      if (wanted === written) return;
      report({ at: nameSpan, id: 'notHyphenated', facts: { wanted: wanted.toLowerCase() } });
    },
  }),
});
