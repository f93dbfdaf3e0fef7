import { defineRule, remove, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'heredoc-opener-spacing',
  description:
    'Forbids a space between `<<<` and the label of a heredoc or nowdoc. With one spelling, a text search finds every one with that label.',
  language: 'php',
  messages: { spaceInside: () => 'Remove the space after `<<<`.' },
  example: { bad: '<?php\necho <<< TEXT\nSold\nTEXT;\n', good: '<?php\necho <<<TEXT\nSold\nTEXT;\n' },
  create: ({ document: { tokens }, report }) => ({
    tokens: {
      [Token.HeredocStart](opener) {
        const found = /^(b?<<<)[ \t]+/i.exec(tokens.text(opener));
        if (!found) return;
        const start = tokens.start(opener);
        const end = start + found[0].length;
        report({ at: { start, end }, id: 'spaceInside', fix: () => remove({ start: start + found[1].length, end }) });
      },
    },
  }),
});
