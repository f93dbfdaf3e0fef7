import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('new \\A;'),
    passes('namespace A; class B extends \\B {}'),
    passes('namespace A; \\f(f());', { functions: 'import' }),
  ],
  invalid: [
    fixes('namespace A;\nf(«\\B»);', 'namespace A;\nuse const B;\nf(B);', { constants: 'import' }),
    fixes('namespace A; use B; new «B»;', 'namespace A; use B; new \\B;', { classes: 'backslash' }),
  ],
};
