import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('use const A\\B as b; use A\\{const C as c}; use A\\É as é;', { ignoreCase: true }),
    passes('use A\\B as C;'),
  ],
  invalid: [
    { code: '<?php use Shop\\Till as «Till»;', fixed: '<?php use Shop\\Till;' },
    fixes(
      'use A\\Cart as «CART»; new CART();',
      'use A\\Cart; new CART();',
      { ignoreCase: true },
      { phpcs: ['Universal.UseStatements.NoUselessAliases.Found'] },
    ),
    fixes('use A\\{B as «B», C};', 'use A\\{B, C};'),
  ],
};
