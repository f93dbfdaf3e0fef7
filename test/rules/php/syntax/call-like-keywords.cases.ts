import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('exit(); die(1); clone($a); clone($a, []);'), quiet('clone $a;', {}, { phpVersion: 804 })],
  invalid: [mended('f() or «die»;', 'f() or die();'), loud('«clone» $a;')],
};
