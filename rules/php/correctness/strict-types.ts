import { defineRule, Token } from '../../../src/rule-api.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';

export default defineRule({
  name: 'strict-types',
  description:
    'Requires `declare(strict_types=1)` in each file that starts with PHP. Without it, PHP silently converts arguments of the wrong type. There is no fix, since calls that rely on that would fail.',
  language: 'php',
  messages: {
    missing: () => 'Start the file with `declare(strict_types=1);`.',
    turnedOff: () => 'Set `strict_types` to 1.',
  },
  example: { bad: '<?php\n\nstart();\n', good: '<?php\n\ndeclare(strict_types=1);\n\nstart();\n' },
  create: ({ document, phpVersion, report }) => ({
    file() {
      const { tokens } = document;
      const tag = islandsOf(document).islands[0]?.open ?? -1;
      if (phpVersion < 700 || tokens.kind(tag) !== Token.OpenTag || tokens.previous(tag) >= 0) return;
      const directive = strictDeclarationOf(document)?.directive;
      if (!directive) {
        report({ at: tag, id: 'missing' });
      } else if (document.text(directive.value) !== '1') {
        report({ at: directive, id: 'turnedOff' });
      }
    },
  }),
});
