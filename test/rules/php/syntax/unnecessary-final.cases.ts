import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class A { final function f() {} } final class B { function f() { new class { final function g() {} }; } }'),
  ],
  invalid: [loud('final readonly class A { use T; «final» const B = 1; public «final» function f() {} }')],
};
