import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('for (;; $i++) { for ($j = $i; $j < $i; $j++) {} } for (;; $i++) {}')],
  invalid: [reports('«for» (;; $i++) { for (;; $j++) { for (;; $k++, $i--) {} } }')],
};
