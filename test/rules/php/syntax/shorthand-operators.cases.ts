import { fixes } from '../../../support/php-cases.js';

export default {
  valid: ['<?php $a = $a * $b + 1; $a = $b - $a; $a ? $b : $a;'],
  invalid: [
    fixes('$a «=» $a ?? 1; f(«isset»($b) ? $b : 2);', '$a ??= 1; f($b ?? 2);', { coalescing: true }),
    { code: '<?php $a «=» $a % 2; $b = $a ? «$a» : 1;', fixed: '<?php $a %= 2; $b = $a ?: 1;' },
    { code: '<?php $a->b «=» $a->b + 1; $a «=» 2 * $a;', fixed: null },
  ],
};
