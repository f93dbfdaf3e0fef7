import { passes, reports } from '../../../support/php-cases.js';

const PREAMBLE = { allowPreamble: true, spacing: false };

export default {
  valid: [
    '<p>No code.</p>',
    '<?php\n/** Boots. */\n',
    '<?php\n/***\n * Boots.\n ***/\n\nboot();',
    passes('/** Boots. */\n\nrequire "a.php";', { includesTakeDocblock: false }),
    passes('declare(strict_types=1);\n/* vim: set et: */\n/** For php version 8. */\nboot();', {
      ...PREAMBLE,
      mention: 'PHP version',
    }),
  ],
  invalid: [
    { code: '<p>«<?php»\nboot();', fixed: null },
    { code: '«<?php»\n/** A box. */\n\n#[A]\nfinal class Box {}', fixed: null },
    { code: '«<?php»\n/** Loads. */\nrequire "a.php";', fixed: null },
    { code: '«<?php»\n// phpcs:disable A.B\n/** Boots. */\n\nboot();', fixed: null },
    { code: '<?php\n«//» Boots.\nboot();', fixed: null },
    { code: '«<?php»\n// Boots.\nboot();', options: PREAMBLE, fixed: null },
    { code: '«<?php»\n\n/** Boots. «*/»\nboot();', fixed: '<?php\n/** Boots. */\n\nboot();' },
    { code: '<?php\n/** Boots. «*/»\n\n\n?>', fixed: '<?php\n/** Boots. */\n\n?>' },
    reports('/** Boots. «*/» boot();'),
    reports('/** Boots. «*/»\n\nboot();', { mention: 'PHP version' }),
  ],
};
