import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'class A { private $b; public $c; function d() {} const E = 1; protected function f() {} private function g() {} }',
    ),
    quiet('class A { protected function setUp() {} public function b() {} }', { leading: ['setup'] }),
  ],
  invalid: [
    loud(
      'class A { private function b() {} function «c»() {} function d() {} public «$e»; }',
      {},
      { messages: ['above the private methods', 'above the methods'] },
    ),
    loud(
      'class A { function b() {} function «__construct»() {} }',
      { leading: ['__construct'] },
      { messages: ['above the other methods'] },
    ),
  ],
};
