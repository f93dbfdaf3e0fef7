import { followsLineBreak } from '../../../src/analysis/layout/line-gaps.js';
import { defineRule, isComment, replace, Token, type TokenIndex } from '../../../src/rule-api.js';

export default defineRule({
  name: 'double-arrow-line',
  description:
    'Forbids a line break before or after `=>`. A key and its value then read as a pair. It leaves alone a line break after a line comment, and one between the arrow and a comment.',
  language: 'php',
  messages: { lineBreak: () => 'Remove the line break beside `=>`.' },
  example: { bad: "<?php\n$rates = ['post' =>\n    4];\n", good: "<?php\n$rates = ['post' => 4];\n" },
  create: ({ document: { tokens }, report }) => ({
    tokens: {
      [Token.DoubleArrow](arrow) {
        const spaces: TokenIndex[] = [];
        if (followsLineBreak(tokens, arrow) && tokens.kind(arrow - 2) !== Token.LineComment) spaces.push(arrow - 1);
        if (followsLineBreak(tokens, arrow + 2) && !isComment(tokens.kind(arrow + 2))) spaces.push(arrow + 1);
        if (spaces.length === 0) return;
        report({ at: arrow, id: 'lineBreak', fix: () => spaces.map((space) => replace(tokens.span(space), ' ')) });
      },
    },
  }),
});
