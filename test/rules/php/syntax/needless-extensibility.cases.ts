import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { protected function f() { new static; } }')],
  invalid: [
    fixes('enum A { function f() { «static»::g(); } }', 'enum A { function f() { self::g(); } }'),
    reports('final class A { «protected» function f() { fn () => new «static»; } }'),
  ],
};
