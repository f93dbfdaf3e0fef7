import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('@trigger_error($a, E_USER_DEPRECATED); trigger_error($a, E_USER_NOTICE);')],
  invalid: [reports('«trigger_error»($a, E_USER_DEPRECATED);')],
};
