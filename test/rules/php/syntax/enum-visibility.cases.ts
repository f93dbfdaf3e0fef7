import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { protected $b; } enum C { use D; case E; private function f() {} }')],
  invalid: [reports('enum A { «protected» const B = 1; final «protected» function f() {} }')],
};
