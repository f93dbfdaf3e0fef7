import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('new A(); new class {}; new class () {};'),
    quiet('new class (1) {}; new class (/* none */) {};', { bareAnonymous: true }),
  ],
  invalid: [
    mended(
      '«new» A; «new» $a->b["c"]; «new» static; «new» ($a . "b");',
      'new A(); new $a->b["c"](); new static(); new ($a . "b")();',
    ),
    mended('new class «()» extends A {};', 'new class extends A {};', { bareAnonymous: true }),
  ],
};
