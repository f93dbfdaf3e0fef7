import { defineRule, message, option, Token } from '../../../src/rule-api.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';

interface FileFacts {
  /** It is one block of PHP, with nothing around it. */
  readonly isOneBlock: boolean;
}

export default defineRule({
  name: 'strict-types',
  description:
    'Requires `declare(strict_types=1)` in each file that starts with PHP. Without it, PHP silently converts arguments of the wrong type. There is no fix, since calls that rely on that would fail.',
  language: 'php',
  options: { forbid: option.boolean(false, 'Forbids the declaration instead.') },
  messages: {
    missing: message<FileFacts>('Start the file with `declare(strict_types=1);`.'),
    turnedOff: message<FileFacts>('Set `strict_types` to 1.'),
    forbidden: message<FileFacts>('Remove the declaration of `strict_types`.'),
  },
  example: { bad: '<?php\n\nstart();\n', good: '<?php\n\ndeclare(strict_types=1);\n\nstart();\n' },
  create: ({ document, options, phpVersion, report }) => ({
    file() {
      const { tokens } = document;
      const tag = islandsOf(document).islands[0]?.open ?? -1;
      if (phpVersion < 700 || tokens.kind(tag) !== Token.OpenTag || tokens.previous(tag) >= 0) return;
      const directive = strictDeclarationOf(document)?.directive;
      const facts = {
        isOneBlock: tag === 0 && islandsOf(document).islands.length === 1 && document.output().length === 0,
      };
      if (options.forbid) {
        if (directive) report({ at: directive, id: 'forbidden', facts });
      } else if (!directive) {
        report({ at: tag, id: 'missing', facts });
      } else if (document.text(directive.value) !== '1') {
        report({ at: directive, id: 'turnedOff', facts });
      }
    },
  }),
});
