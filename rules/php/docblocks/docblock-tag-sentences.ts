import { defineRule, quote } from '../../../src/rule-api.js';
import { CALLABLE_OPTIONS, onAttachedCallables } from '../../../src/analysis/comments/attached.js';
import { paramRows, rowsNamed, type TagRow } from '../../../src/analysis/comments/tag-values.js';

export default defineRule({
  name: 'docblock-tag-sentences',
  description:
    "Requires the descriptions of a function's `@param` and `@throws` tags to be sentences, and each `@throws` to have one. They then read well in generated documentation.",
  language: 'php',
  options: CALLABLE_OPTIONS,
  messages: {
    noCapital: ({ tag }: { tag: string; isLowerCase: boolean }) =>
      `Start the description of this ${quote(`@${tag}`)} with a capital letter.`,
    noFullStop: ({ tag }: { tag: string }) => `End the description of this ${quote(`@${tag}`)} with a full stop.`,
    noCause: () => 'Say on the line of the `@throws` when the exception is thrown.',
  },
  example: {
    bad: '<?php\n/** @param int $grams net weight */\nfunction price($grams) {}\n',
    good: '<?php\n/** @param int $grams Net weight. */\nfunction price($grams) {}\n',
  },
  create({ document, options, report }) {
    function check({ name: tag, nameSpan: at, continuation }: TagRow, firstLine: string): void {
      const start = firstLine || continuation[0]?.text;
      if (!start) return;
      if (!/^\p{Lu}/u.test(start)) report({ at, id: 'noCapital', facts: { tag, isLowerCase: /^[a-z]/.test(start) } });
      if (!(continuation.at(-1)?.text ?? firstLine).endsWith('.')) report({ at, id: 'noFullStop', facts: { tag } });
    }

    return onAttachedCallables(document, options, (_, docblock) => {
      for (const row of paramRows(document, docblock)) {
        if (row.description && row.type.text !== '') check(row, row.description.text);
      }
      for (const row of rowsNamed(document, docblock, 'throws')) {
        if (row.value.text === '') continue;
        const description = row.value.text.replace(/^\S+\s*/, '');
        if (description === '') report({ at: row.nameSpan, id: 'noCause' });
        else check(row, description);
      }
    });
  },
});
