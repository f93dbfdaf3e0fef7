import { fixes } from '../../../support/php-cases.js';

export default {
  valid: ['<?php\n\t$a   = "\t";\t\n', { code: '<?php\n    $a = "b  c"; // d  e\n', options: { single: true } }],
  invalid: [
    { code: '<?php\n\t$a«\t\t»= 1;', fixed: '<?php\n\t$a      = 1;' },
    fixes('$a«   »=«\t»1;', '$a = 1;', { single: true }),
  ],
};
