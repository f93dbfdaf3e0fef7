import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('unset($a, $b->c[0]);')],
  invalid: [reports('unset($a, «$b->c»);')],
};
