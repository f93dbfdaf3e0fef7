import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('[1 => // a\n2];')],
  invalid: [fixes('fn ()\n«=>»\n1;', 'fn () => 1;')],
};
