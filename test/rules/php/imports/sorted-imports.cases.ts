import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('use A\\b; use A\\C; use A_A; use V2; use V10; use function a; use const A;'),
    quiet('use B; use A\\{D, C};'),
    quiet('use const A; use function a;', { functionsFirst: false }),
  ],
  invalid: [
    {
      code: '<?php\n/** File. */\nuse C; // last\n// first\nuse «A»;\nuse B;\n',
      fixed: '<?php\n/** File. */\n// first\nuse A;\nuse B;\nuse C; // last\n',
    },
    mended('use a; use «B»;', 'use B; use a;', { caseSensitive: true }),
    loud('use B, «A»;'),
  ],
};
