import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('new A(); new class {}; new class () {};'),
    passes('new class (1) {}; new class (/* none */) {};', { bareAnonymous: true }),
  ],
  invalid: [
    fixes(
      '«new» A; «new» $a->b["c"]; «new» static; «new» ($a . "b");',
      'new A(); new $a->b["c"](); new static(); new ($a . "b")();',
    ),
    fixes('new class «()» extends A {};', 'new class extends A {};', { bareAnonymous: true }),
  ],
};
