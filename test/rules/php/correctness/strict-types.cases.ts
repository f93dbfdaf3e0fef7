import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    {
      code: '#!/bin/php\n<?php /** Doc. */ declare(STRICT_TYPES=1);',
      unlikePhpcs: {
        'SlevomatCodingStandard.TypeHints.DeclareStrictTypes': 'It knows the directive only in lower case.',
      },
    },
    { code: '<?php declare(ticks=1); declare(strict_types=1);', unlikePhpcs: 'It reads only the first `declare`.' },
    { code: '<p><?php f();', unlikePhpcs: 'A declaration after output would be a fatal error.' },
    passes('f();', {}, { phpVersion: 506 }),
  ],
  invalid: [
    reports('declare(«strict_types=1»);', { forbid: true }),

    {
      code: '«<?php» f();',
      fixed: null,
      phpcs: [
        'Generic.PHP.RequireStrictTypes.MissingDeclaration',
        'SlevomatCodingStandard.TypeHints.DeclareStrictTypes.DeclareStrictTypesMissing',
      ],
    },
    reports(
      'declare(«strict_types=0»);',
      {},
      {
        unlikePhpcs: {
          'SlevomatCodingStandard.TypeHints.DeclareStrictTypes': 'It checks no layout while the value is 0.',
        },
      },
    ),
  ],
};
