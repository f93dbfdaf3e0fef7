import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('use A\\B\\C\\D; use E\\F\\{G\\H, I};')],
  invalid: [reports('use A\\{B, «C\\D\\E» as F};'), reports('use A\\{«B\\C»};', { max: 1 })],
};
