import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('for (;;) {} for (; $a; $a--) {} for ($a = 1; $a;) {}')],
  invalid: [loud('«for» (; $a < 1;) {}')],
};
