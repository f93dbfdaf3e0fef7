import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { function f() { $this->a; } }'),
    passes(
      'class A { static function g() { return function () { $this->a; }; } }',
      {},
      { unlikePhpcs: 'It overlooks that the closure may be bound to an object later.' },
    ),
  ],
  invalid: [reports('class A { public static function f() { return «$this»->a; } }')],
};
