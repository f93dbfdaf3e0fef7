import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public $b, $C; private $a; function z() {} function __get($a) {} private function a() {} }'),
  ],
  invalid: [reports('class A { public $c, «$b», $a; function z() {} public function «y»() {} }')],
};
