import { defineRule, quote } from '../../src/rule-api.js';

export default defineRule({
  name: 'html-unique-id',
  description:
    'Forbids two elements with the same id. Links, labels and scripts find only the first. Two in different branches of a template are allowed, as are those in `template` elements.',
  language: 'html',
  messages: {
    duplicate: ({ value, line }: { value: string; line: number }) =>
      `The id ${quote(value)} is taken on line ${line}. Choose another.`,
  },
  example: { bad: '<p id="seat"></p>\n<p id="seat"></p>\n', good: '<p id="seat-1"></p>\n<p id="seat-2"></p>\n' },
  create({ document, source, report }) {
    const seen = new Map<string, number>();
    return {
      element(element) {
        const id = document.attribute(element, 'id');
        if (!id || id.isDynamic || id.value === '' || document.closest(element, 'template')) return;
        const earlier = seen.get(id.value);
        seen.set(id.value, id.start);
        if (earlier === undefined || document.controls.anyStartsIn({ start: earlier, end: id.start })) return;
        report({
          at: id,
          id: 'duplicate',
          facts: { value: id.value, line: source.lineAt(earlier) },
        });
      },
    };
  },
});
