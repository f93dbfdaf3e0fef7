import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class A { public $b, $C; private $a; function z() {} function __get($a) {} private function a() {} }'),
  ],
  invalid: [loud('class A { public $c, «$b», $a; function z() {} public function «y»() {} }')],
};
