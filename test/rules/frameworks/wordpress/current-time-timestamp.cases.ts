import { passes, reports } from '../../../support/php-cases.js';

const codes = (...lasts) => ({ phpcs: lasts.map((last) => `WordPress.DateTime.CurrentTimeTimestamp.${last}`) });

export default {
  valid: [passes("current_time('mysql', true); current_time($a); $a->current_time('U');")],
  invalid: [
    reports("«current_time»('timestamp'); «current_time»('U', $a);", {}, codes('Requested', 'Requested')),
    reports("«current_time»(gmt: true, type: 'U');", {}, codes('RequestedUTC')),
  ],
};
