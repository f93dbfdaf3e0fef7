import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'use A\\b; use A\\C; use A_A; use V2; use V10; use function a; use const A;',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.Namespaces.AlphabeticallySortedUses':
            'It sorts digits as text, and we accept both orders.',
        },
      },
    ),
    passes('use B; use A\\{D, C};'),
    passes('use const A; use function a;', { functionsFirst: false }),
  ],
  invalid: [
    {
      code: '<?php\n/** File. */\nuse C; // last\n// first\nuse «A»;\nuse B;\n',
      fixed: '<?php\n/** File. */\n// first\nuse A;\nuse B;\nuse C; // last\n',
    },
    fixes('use a; use «B»;', 'use B; use a;', { caseSensitive: true }),
    reports(
      'use B, «A»;',
      {},
      {
        phpcs: ['SlevomatCodingStandard.Namespaces.AlphabeticallySortedUses.IncorrectlyOrderedUses'],
        unlikePhpcs: 'It reads one name of each statement.',
      },
    ),
  ],
};
