import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('f();'), passes('f();\n  '), 'text\n'],
  invalid: [fixes('f();«\n»', 'f();'), fixes('f(); // why\n\n«\n»', 'f(); // why'), reports('f(); ?>\ntext«\n»')],
};
