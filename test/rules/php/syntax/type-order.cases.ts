import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f(A|int|null $a) {}')],
  invalid: [fixes('function f(«null»|int $a) {}', 'function f(int|null $a) {}'), reports('function f(B&«A» $a) {}')],
};
