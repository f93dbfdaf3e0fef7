import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('for ($i = count($a); $i > f(); $i -= strlen($b)) { count($a); } while ($a->count()) {}')],
  invalid: [
    loud('do {} while («count»($a) > «strlen»($b));'),
    loud('«for» (; $a->valid();) {} while (f()) {}', { anyInFor: true }),
  ],
};
