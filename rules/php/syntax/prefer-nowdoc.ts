import { defineRule, replace } from '../../../src/rule-api.js';

export default defineRule({
  name: 'prefer-nowdoc',
  description:
    'Requires a nowdoc in place of a heredoc that holds no variable and no escape. The reader then knows at once that the text is used as written.',
  language: 'php',
  messages: { plainHeredoc: () => 'Make this a nowdoc, since it holds no variable and no escape.' },
  example: { bad: '<?php\necho <<<TEXT\nPaid\nTEXT;\n', good: "<?php\necho <<<'TEXT'\nPaid\nTEXT;\n" },
  create: ({ document, source, report }) => ({
    nodes: {
      interpolated({ form, parts, first }) {
        const { tokens } = document;
        if (
          form !== 'heredoc' ||
          parts.some((part) => part.kind !== 'stringText' || /\\[nrtvef\\$0-7xu]/.test(document.text(part)))
        )
          return;
        const at = { start: tokens.start(first), end: source.lineEnd(tokens.line(first)) };
        report({
          at,
          id: 'plainHeredoc',
          fix: () => replace(at, source.text.slice(at.start, at.end).replace(/<<<[ \t]*"?([^"]+)"?/, "<<<'$1'")),
        });
      },
    },
  }),
});
