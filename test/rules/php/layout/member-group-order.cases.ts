import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('class A { static function f() {} function g() {} }', { order: ['method_static', 'method'] })],
  invalid: [
    fixes('class A { function f() {} «const» B = 1; }', 'class A { const B = 1; function f() {} }'),
    reports('class A { const C = 1; «const» B = 1; }', { alphabetical: true }),
    reports('class A { function tearDown() {} «function» setUp() {} }', { order: ['phpunit'] }),
  ],
};
