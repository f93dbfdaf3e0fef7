import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('new A(); new class {}; new class () {};'),
    passes('new class (1) {}; new class (/* none */) {};', { bareAnonymous: true }),
  ],
  invalid: [
    {
      options: { bareNamed: true },
      code: '<?php new A«()»; new A(1); new A()->b();',
      fixed: '<?php new A; new A(1); new A()->b();',
    },
    {
      options: { anonymous: true },
      code: '<?php new «class» {};',
      fixed: '<?php new class() {};',
      phpcs: ['Universal.Classes.RequireAnonClassParentheses.Missing'],
    },
    fixes(
      '«new» A; «new» $a->b["c"]; «new» static; «new» ($a . "b");',
      'new A(); new $a->b["c"](); new static(); new ($a . "b")();',
    ),
    fixes('new class «()» extends A {};', 'new class extends A {};', { bareAnonymous: true }),
  ],
};
