import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A /* a */  extends B\n{}'),
    passes('$a = new class (function () {\n}) {};', { joinArguments: true }),
  ],
  invalid: [
    fixes('class A\n«extends» B implements C «,»«D»\n{}', 'class A extends B implements C, D\n{}'),
    fixes('class A implements «B»,\n    C «{»}', 'class A implements\n    B,\n    C\n{}'),
    fixes('class A implements\n«B»\n{}', 'class A implements B\n{}', { joinLists: 'single' }),
  ],
};
