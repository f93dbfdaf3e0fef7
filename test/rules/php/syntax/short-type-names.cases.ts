import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('(int) $a; function f(Boolean $a) {}'), passes('use A\\integer; function f(integer $a) {}')],
  invalid: [
    fixes(
      '«( Boolean )» $a; «(double)» $a;',
      '(bool) $a; (float) $a;',
      {},
      { phpcs: ['PSR12.Keywords.ShortFormTypeKeywords.LongFound', 'WordPress.PHP.TypeCasts.DoubleRealFound'] },
    ),
    reports('function f(): «boolean» {}'),
    fixes('«(binary)» $a;', '(string) $a;', { binary: true }, { phpcs: ['WordPress.PHP.TypeCasts.BinaryFound'] }),
  ],
};
