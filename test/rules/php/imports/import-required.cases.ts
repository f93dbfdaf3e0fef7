import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('use \\A\\B; new \\Exception(); \\A\\f(\\A\\C); new B\\D();')],
  invalid: [reports('function f(«\\A\\B» $a) { «\\A\\C»::g(); }')],
};
