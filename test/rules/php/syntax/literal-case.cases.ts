import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('f(true, A::TRUE, $a->NULL, NULL: "NULL"); function g(): NULL {}'),
    passes('f(TRUE, \\NULL);', { case: 'upper' }),
  ],
  invalid: [
    fixes(
      'f(«True», «\\NULL»);',
      'f(true, \\null);',
      {},
      { phpcs: Array(2).fill('Generic.PHP.LowerCaseConstant.Found') },
    ),
    fixes('f(«false»);', 'f(FALSE);', { case: 'upper' }),
  ],
};
