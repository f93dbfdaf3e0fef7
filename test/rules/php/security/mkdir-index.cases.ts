import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f($a) { @mkdir($a); touch("$a/index.htm"); } $ftp->mkdir($a);')],
  invalid: [reports("function f() { touch('index.htm'); } «mkdir»($a); // index.htm")],
};
