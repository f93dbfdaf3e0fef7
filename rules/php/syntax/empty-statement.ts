import { defineRule, isKind, remove, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'empty-statement',
  description:
    'Forbids a semicolon that ends no statement, and PHP tags with nothing between them. They do nothing, and are usually left over from an edit.',
  language: 'php',
  messages: {
    extraSemicolon: () => 'Remove this semicolon, which ends no statement.',
    emptyTags: () => 'Remove these PHP tags, which hold no code.',
  },
  example: { bad: '<?php\nship();;\n', good: '<?php\nship();\n' },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      emptyStatement({ first, parent }) {
        if (tokens.kind(first) !== Token.Semicolon || !isKind(parent, 'program', 'namespace', 'block', 'case')) return;
        if (tokens.kind(tokens.previous(first)) === Token.Colon) return;
        const keepsGap = [Token.OpenTag, Token.LineComment].includes(tokens.kind(tokens.previousVisible(first)));
        report({
          at: first,
          id: 'extraSemicolon',
          fix: () =>
            remove({ start: keepsGap ? tokens.start(first) : tokens.gapBefore(first).start, end: tokens.end(first) }),
        });
      },
    },
    tokens: {
      [Token.OpenTag](tag) {
        if (tokens.kind(tokens.nextVisible(tag)) !== Token.CloseTag) return;
        report({
          at: tag,
          id: 'emptyTags',
        });
      },
    },
  }),
});
