import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('if ($c) unset($a); unset($b);')],
  invalid: [reports('unset($a); «unset»($b); f(isset($a) && «isset»($b));')],
};
