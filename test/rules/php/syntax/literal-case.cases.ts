import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('f(true, A::TRUE, $a->NULL, NULL: "NULL"); function g(): NULL {}'),
    quiet('f(TRUE, \\NULL);', { case: 'upper' }),
  ],
  invalid: [
    mended('f(«True», «\\NULL»);', 'f(true, \\null);', {}, { phpcs: ['Generic.PHP.LowerCaseConstant.Found'] }),
    mended('f(«false»);', 'f(FALSE);', { case: 'upper' }),
  ],
};
