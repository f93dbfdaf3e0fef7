import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('exit(); die(1); clone($a); clone($a, []);'), passes('clone $a;', {}, { phpVersion: 804 })],
  invalid: [fixes('f() or «die»;', 'f() or die();'), reports('«clone» $a;')],
};
