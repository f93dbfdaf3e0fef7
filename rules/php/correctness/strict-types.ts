import { defineRule, Token } from '../../../src/rule-api.js';
import { islandsOf } from '../../../src/analysis/islands.js';
import { strictDeclarationOf } from '../../../src/analysis/strict-declaration.js';

const SLEVOMAT = 'SlevomatCodingStandard.TypeHints.DeclareStrictTypes';
const GENERIC = 'Generic.PHP.RequireStrictTypes';

export default defineRule({
  name: 'strict-types',
  description:
    'Asks for `declare(strict_types=1)` in each file that starts with PHP. There is no fix, since it changes how calls convert their arguments.',
  language: 'php',
  example: { bad: '<?php\n\nstart();\n', good: '<?php\n\ndeclare(strict_types=1);\n\nstart();\n' },
  phpcs: { [SLEVOMAT]: {}, [GENERIC]: {} },
  create: ({ document, phpVersion, report }) => ({
    file() {
      const { tokens } = document;
      const tag = islandsOf(document).islands[0]?.open ?? -1;
      if (phpVersion < 700 || tokens.kind(tag) !== Token.OpenTag || tokens.previous(tag) >= 0) return;
      const directive = strictDeclarationOf(document)?.directive;
      if (!directive) {
        const phpcs = [`${SLEVOMAT}.DeclareStrictTypesMissing`, `${GENERIC}.MissingDeclaration`];
        report({ at: tag, message: 'Start the file with `declare(strict_types=1);`.', phpcs });
      } else if (document.text(directive.value) !== '1') {
        report({ at: directive, message: 'Set `strict_types` to 1.', phpcs: `${SLEVOMAT}.DeclareStrictTypesMissing` });
      }
    },
  }),
});
