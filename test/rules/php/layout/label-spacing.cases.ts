import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('retry: f(a : 1); $a ? B : C;')],
  invalid: [fixes('«retry» : f(); «done»\n: g();', 'retry: f(); done: g();'), reports('«retry»/* why */: f();')],
};
