import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('class A { protected $b; } enum C { use D; case E; private function f() {} }')],
  invalid: [loud('enum A { «protected» const B = 1; final «protected» function f() {} }')],
};
