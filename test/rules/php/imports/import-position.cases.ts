import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('declare(strict_types=1); namespace A; use B; f(); namespace C; use D;'), '<p><?php use A; ?>'],
  invalid: [loud('use A; f(); «use» B; use C;'), loud('namespace A { class B {} «use» C; }')],
};
