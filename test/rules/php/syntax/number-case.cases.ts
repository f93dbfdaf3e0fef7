import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('0xFF; 0b1; 017; 1E3; 0xffffffffffffffffff;')],
  invalid: [fixes('«0Xa_b» + «0B1»;', '0xA_B + 0b1;')],
};
