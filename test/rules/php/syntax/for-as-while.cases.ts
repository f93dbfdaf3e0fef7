import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for (;;) {} for (; $a; $a--) {} for ($a = 1; $a;) {}')],
  invalid: [reports('«for» (; $a < 1;) {}')],
};
