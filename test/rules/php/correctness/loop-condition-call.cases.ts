import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for ($i = count($a); $i > f(); $i -= strlen($b)) { count($a); } while ($a->count()) {}')],
  invalid: [
    reports('do {} while («count»($a) > «strlen»($b));'),
    reports('«for» (; $a->valid();) {} while (f()) {}', { anyInFor: true }),
  ],
};
