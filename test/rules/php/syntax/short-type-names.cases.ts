import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('(int) $a; function f(Boolean $a) {}'), quiet('use A\\integer; function f(integer $a) {}')],
  invalid: [
    mended(
      '«( Boolean )» $a; «(double)» $a;',
      '(bool) $a; (float) $a;',
      {},
      { phpcs: ['PSR12.Keywords.ShortFormTypeKeywords.LongFound'] },
    ),
    loud('function f(): «boolean» {}'),
  ],
};
