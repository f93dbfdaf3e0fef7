import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f($a) { @mkdir($a); touch("$a/index.htm"); } $ftp->mkdir($a);')],
  invalid: [loud("function f() { touch('index.htm'); } «mkdir»($a); // index.htm")],
};
