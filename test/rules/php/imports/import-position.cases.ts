import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('declare(strict_types=1); namespace A; use B; f(); namespace C; use D;'), '<p><?php use A; ?>'],
  invalid: [reports('use A; f(); «use» B; use C;'), reports('namespace A { class B {} «use» C; }')],
};
