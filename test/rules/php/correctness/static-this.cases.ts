import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('class A { function f() { $this->a; } static function g() { return function () { $this->a; }; } }')],
  invalid: [loud('class A { public static function f() { return «$this»->a; } }')],
};
