import { fixes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php\nuse A;\n\nuse B; // why\n\nf();',
    {
      code: '<?php\nnamespace A {\n    use B;\n}',
      unlikePhpcs: 'No code follows the import, so a blank line would separate nothing.',
    },
    '<?php use A; ?>\n<p>',
  ],
  invalid: [
    fixes(
      'use «function»  A\\b;\nuse A\\{«const»\n C, D  «as» E, F «AS»  G};',
      'use function A\\b;\nuse A\\{const C, D as E, F AS G};',
      { keywords: true },
      {
        phpcs: ['AfterFunction', 'AfterConst', 'BeforeAs', 'AfterAs'].map(
          (last) => `Universal.UseStatements.KeywordSpacing.Space${last}`,
        ),
      },
    ),
    fixes(
      '«use»  A;',
      'use A;',
      {},
      {
        phpcs: ['PSR2.Namespaces.UseDeclaration.SpaceAfterUse', 'Universal.UseStatements.KeywordSpacing.SpaceAfterUse'],
      },
    ),
    { code: '<?php\n«use»\n  A;\n«use B;\n\n\n»f();', fixed: '<?php\nuse A;\nuse B;\n\nf();' },
  ],
};
