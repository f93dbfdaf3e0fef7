import { startsInLowerCase } from '../../../src/analysis/comments/comment-text.js';
import { descriptionStart, onDocblockParts } from '../../../src/analysis/comments/docblock-parts.js';
import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'docblock-description',
  description:
    'Requires every docblock, whatever it stands above, to open with a summary, and the summary and the description to start with a capital letter. Generated documentation shows them as sentences.',
  language: 'php',
  messages: {
    empty: () => 'Write a summary in this docblock, or remove it.',
    noSummary: () => 'Open the docblock with a summary, before its tags.',
    lowerCase: ({ part }: { part: 'summary' | 'description' }) => `Start the ${part} with a capital letter.`,
  },
  sameFaultAs: { empty: ['empty-comment'] },
  example: {
    bad: '<?php\n/**\n * @since 2.0\n */\n',
    good: '<?php\n/**\n * Reads the scale.\n *\n * @since 2.0\n */\n',
  },
  create: ({ document, source, report }) =>
    onDocblockParts(document, (comment, parts) => {
      if (parts[0]?.role !== 'text') {
        const start = document.tokens.start(comment);
        return report({ at: { start, end: start + '/**'.length }, id: parts.length === 0 ? 'empty' : 'noSummary' });
      }
      const description = parts[descriptionStart(parts)];
      if (startsInLowerCase(source, parts[0].text))
        report({ at: parts[0], id: 'lowerCase', facts: { part: 'summary' } });
      if (description && startsInLowerCase(source, description.text))
        report({ at: description, id: 'lowerCase', facts: { part: 'description' } });
    }),
});
