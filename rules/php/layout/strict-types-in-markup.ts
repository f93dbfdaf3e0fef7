import { isOneLineInMarkup } from '../../../src/analysis/file-header.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';
import { defineRule } from '../../../src/rule-api.js';

export default defineRule({
  name: 'strict-types-in-markup',
  description:
    'Requires a file with markup to declare strict types on its first line, between its own tags. The declaration must come before any output, and one line keeps it out of the way of the markup.',
  language: 'php',
  messages: {
    notOnFirstLine: () => 'In a file with markup, write `<?php declare(strict_types=1) ?>` as the first line.',
  },
  example: {
    bad: '<?php\n\ndeclare(strict_types=1);\n\n?>\n<h1>Orders</h1>\n',
    good: '<?php declare(strict_types=1) ?>\n<h1>Orders</h1>\n',
  },
  create: ({ document, report }) => ({
    file() {
      const statement = strictDeclarationOf(document)?.statement;
      const { islands, hasMarkup } = islandsOf(document);
      if (!statement || !hasMarkup || isOneLineInMarkup(document, islands[0].open)) return;

      report({
        at: statement.first,
        id: 'notOnFirstLine',
      });
    },
  }),
});
