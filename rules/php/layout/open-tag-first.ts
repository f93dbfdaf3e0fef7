import { islandsOf } from '../../../src/analysis/islands.js';
import { defineRule, Token } from '../../../src/rule-api.js';

export default defineRule({
  name: 'open-tag-first',
  description:
    'Requires the first `<?php` to start the file. PHP prints whatever stands before it, and can then no longer send headers. A shebang may come first, and a byte order mark is left to `byte-order-mark`.',
  language: 'php',
  messages: { notFirst: () => 'Start the file with this opening tag.' },
  sameFaultAs: { notFirst: ['file-edge-whitespace'] },
  example: { bad: 'Orders\n<?php\nstart();\n', good: '<?php\nstart();\n' },
  create: ({ document, document: { tokens }, report }) => ({
    file() {
      const tag = islandsOf(document).islands.find(({ open }) => tokens.kind(open) === Token.OpenTag)?.open;
      if (tag === undefined || tokens.previous(tag) < 0) return;
      report({ at: tag, id: 'notFirst' });
    },
  }),
});
