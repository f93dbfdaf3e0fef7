import { hasKnownLetters, startsInLowerCase } from '../../../src/analysis/comments/comment-text.js';
import { paragraphFrom } from '../../../src/analysis/comments/line-comments.js';
import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'comment-sentence',
  description:
    'Requires a `//` comment to start with a capital letter and to end with `.`, `!` or `?`. A full sentence is easier to understand than a note. Comments on consecutive lines count as one. Those that start with no letter, or that follow a closing brace, are left alone.',
  language: 'php',
  messages: {
    lowerCase: () => 'Start the comment with a capital letter.',
    unfinished: () => 'End the comment with `.`, `!` or `?`.',
  },
  example: { bad: '<?php\n// weights are in grams\n', good: '<?php\n// Weights are in grams.\n' },
  create: ({ document: { tokens }, source, report }) => ({
    tokens: {
      [Token.LineComment](first) {
        const lines = paragraphFrom(tokens, first);
        const text = lines.map((line) => tokens.text(line).slice('//'.length).trim()).join('');
        if (!/^\p{L}/u.test(text) || !hasKnownLetters(source, text)) return;
        if (startsInLowerCase(source, text)) report({ at: first, id: 'lowerCase' });
        if (!'.!?'.includes(text.at(-1)!)) report({ at: lines.at(-1)!, id: 'unfinished' });
      },
    },
  }),
});
