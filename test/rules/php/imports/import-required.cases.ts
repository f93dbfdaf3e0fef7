import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('use \\A\\B; new \\Exception(); \\A\\f(\\A\\C); new B\\D();')],
  invalid: [loud('function f(«\\A\\B» $a) { «\\A\\C»::g(); }')],
};
