import { reports, fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [passes('(int) $a; function f(Boolean $a) {}'), passes('use A\\integer; function f(integer $a) {}')],
  invalid: [
    fixes(
      '«( Boolean )» $a; «(double)» $a;',
      '(bool) $a; (float) $a;',
      {},
      { phpcs: ['PSR12.Keywords.ShortFormTypeKeywords.LongFound'] },
    ),
    reports('function f(): «boolean» {}'),
  ],
};
