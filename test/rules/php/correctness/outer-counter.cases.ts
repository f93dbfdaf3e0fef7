import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('for (;; $i++) { for ($j = $i; $j < $i; $j++) {} } for (;; $i++) {}')],
  invalid: [loud('«for» (;; $i++) { for (;; $j++) { for (;; $k++, $i--) {} } }')],
};
