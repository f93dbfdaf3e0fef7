import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A { private $b; public $c; function d() {} const E = 1; protected function f() {} private function g() {} }',
    ),
    passes('class A { protected function setUp() {} public function b() {} }', { leading: ['setup'] }),
  ],
  invalid: [
    reports(
      'class A { private function b() {} function «c»() {} function d() {} public «$e»; }',
      {},
      { messages: ['above the private methods', 'above the methods'] },
    ),
    reports(
      'class A { function b() {} function «__construct»() {} }',
      { leading: ['__construct'] },
      { messages: ['above the other methods'] },
    ),
  ],
};
