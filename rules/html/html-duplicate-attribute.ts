import { defineRule, quote } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-duplicate-attribute',
  description: 'Forbids giving an attribute twice on one element. A browser keeps only the first.',
  language: 'html',
  messages: {
    duplicate: ({ name }: { name: string }) =>
      `${quote(name)} is given twice, and a browser ignores this one. Merge the two.`,
  },
  example: { bad: '<p class="seat" class="taken"></p>\n', good: '<p class="seat taken"></p>\n' },
  create: ({ document, report }) => ({
    element({ attributes }) {
      if (attributes.length < 2) return;
      const ends = new Map<string, number>();
      for (const { name, nameSpan, hasDynamicName, start, end } of attributes) {
        const earlier = ends.get(name);
        ends.set(name, end);
        if (earlier === undefined || hasDynamicName || document.controls.anyStartsIn({ start: earlier, end: start }))
          continue;
        report({
          at: nameSpan,
          id: 'duplicate',
          facts: { name },
        });
      }
    },
  }),
});
