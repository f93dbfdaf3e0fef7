import { defineRule, isKind, remove, Token } from '../../../src/rule-api.js';

const SNIFF = 'Generic.CodeAnalysis.EmptyPHPStatement';

export default defineRule({
  name: 'empty-statement',
  description: 'Reports a semicolon that ends no statement, and PHP tags with nothing between them.',
  language: 'php',
  example: { bad: '<?php\nship();;\n', good: '<?php\nship();\n' },
  phpcs: { [SNIFF]: { warnings: true } },
  create: ({ document: { tokens }, report }) => ({
    nodes: {
      emptyStatement({ first, parent }) {
        if (tokens.kind(first) !== Token.Semicolon || !isKind(parent, 'program', 'namespace', 'block', 'case')) return;
        if (tokens.kind(tokens.previous(first)) === Token.Colon) return;
        const keepsGap = [Token.OpenTag, Token.LineComment].includes(tokens.kind(tokens.previousVisible(first)));
        report({
          at: first,
          message: 'Remove this semicolon, which ends no statement.',
          phpcs: `${SNIFF}.SemicolonWithoutCodeDetected`,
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
          message: 'Remove these PHP tags, which hold no code.',
          phpcs: `${SNIFF}.EmptyPHPOpenCloseTagsDetected`,
        });
      },
    },
  }),
});
