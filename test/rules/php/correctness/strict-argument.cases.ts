import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('in_array(...$a); in_array($a, $b, strict: true);')],
  invalid: [reports('«array_keys»($a, 1);')],
};
