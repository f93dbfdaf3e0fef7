import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('use A\\B\\C\\D; use E\\F\\{G\\H, I};')],
  invalid: [loud('use A\\{B, «C\\D\\E» as F};'), loud('use A\\{«B\\C»};', { max: 1 })],
};
