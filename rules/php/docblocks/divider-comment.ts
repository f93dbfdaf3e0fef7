import { defineRule, each, option, replace } from '../../../src/rule-api.js';
import { COMMENT_KINDS, isDivider, standsAlone } from '../../../src/analysis/comments/comment-text.js';

export default defineRule({
  name: 'divider-comment',
  description:
    'Requires every divider, a comment that only repeats one character, to have the same form. Dividers then look alike in all files.',
  language: 'php',
  fixMayChange: ['comments'],
  options: { divider: option.string(`/${'*'.repeat(78)}/`, 'The whole comment.') },
  messages: {
    otherDivider: ({ divider }: { divider: string }) =>
      `Draw the divider as \`${divider.slice(0, 5)}...${divider.slice(-3)}\`, ${divider.length} characters long.`,
  },
  example: { options: { divider: '// --------' }, bad: '<?php\n/* ======== */\n', good: '<?php\n// --------\n' },
  create: ({ document: { tokens }, options: { divider }, report }) => ({
    tokens: each(COMMENT_KINDS, (token) => {
      const text = tokens.text(token);
      if (!isDivider(text) || text.trimEnd() === divider || !standsAlone(tokens, token)) return;
      report({
        at: token,
        id: 'otherDivider',
        facts: { divider },
        fix: () => replace(tokens.span(token), divider),
      });
    }),
  }),
});
