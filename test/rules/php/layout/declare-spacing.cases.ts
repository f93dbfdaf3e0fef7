import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('declare(ticks=1, encoding="UTF-8");'),
    quiet('declare(strict_types=1) ?>'),
    '<?php\ndeclare(ticks=1) { // why\n    f();\n}\n',
    quiet('declare(ticks=1): enddeclare;'),
  ],
  invalid: [
    mended('«declare» «(» ««TICKS»» «=» 1 ««)»» ;', 'declare(ticks=1);'),
    { code: '<?php\ndeclare(ticks=1)«{» «f»(); «}»\n', fixed: '<?php\ndeclare(ticks=1) {\nf();\n}\n' },
    { code: '<?php\ndeclare(ticks=1) {\n  «}»\n', fixed: '<?php\ndeclare(ticks=1) {\n}\n' },
  ],
};
