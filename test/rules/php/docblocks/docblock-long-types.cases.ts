import { doc } from '../../../support/docblock-cases.js';
import { fixes, passes, reports } from '../../../support/php-cases.js';

const F = 'function f($a) { return 1; }';

export default {
  valid: [
    passes(doc('@param int[]|array<int, bool> $a Any.', '@return integer|Box') + F),
    passes(doc('@return int') + F, { tags: ['param'] }),
    passes(doc('@return int-mask<1, 2>') + F, {}, { unlikePhpcs: 'The sniff reads no further than `int`.' }),
  ],
  invalid: [
    fixes(
      doc('@param «Bool|real» $a Any.', '@return «double|float» A int.') + F,
      doc('@param boolean|float $a Any.', '@return float A int.') + F,
    ),
    reports(doc('@param «Resource» $a Any.', '@return «int»<0,9>') + F),
    fixes(doc('@param «?Box» $a Any.') + F, doc('@param Box|null $a Any.') + F),
    fixes(
      `class A {${doc('@var «array(int=>String)»')}public $a; }`,
      `class A {${doc('@var array(integer => string)')}public $a; }`,
    ),
  ],
};
