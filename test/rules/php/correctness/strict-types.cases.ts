import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    '#!/bin/php\n<?php /** Doc. */ declare(STRICT_TYPES=1);',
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
    reports('declare(«strict_types=0»);'),
  ],
};
