import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('/* a */ namespace B;')],
  invalid: [
    fixes('\n«\t»namespace A;', '\nnamespace A;'),
    fixes('\nnamespace A;«namespace» B;', '\nnamespace A;\nnamespace B;'),
  ],
};
