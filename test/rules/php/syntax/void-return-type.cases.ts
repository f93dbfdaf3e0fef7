import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { function __construct() {} function f() { return 1; } }'),
    passes('function f() {}', {}, { phpVersion: 700 }),
  ],
  invalid: [
    reports('function f(«)» { function () { return 1; }; }'),
    reports('interface A { /** @return void */ function f(«)»; function g(); }'),
  ],
};
