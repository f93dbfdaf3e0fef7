import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('declare(ticks=1, encoding="UTF-8");', {}, { unlikePhpcs: 'It cannot read a second directive.' }),
    passes('declare(strict_types=1) ?>'),
    '<?php\ndeclare(ticks=1) { // why\n    f();\n}\n',
    passes('declare(ticks=1): enddeclare;', {}, { unlikePhpcs: 'It cannot read the alternative syntax of declare.' }),
  ],
  invalid: [
    fixes('«declare» «(» ««TICKS»» «=» 1 ««)»» ;', 'declare(ticks=1);'),
    { code: '<?php\ndeclare(ticks=1)«{» «f»();\n}\n', fixed: '<?php\ndeclare(ticks=1) {\nf();\n}\n' },
    {
      code: '<?php\ndeclare(ticks=1) { «f»(); «}»\n',
      fixed: '<?php\ndeclare(ticks=1) {\nf();\n}\n',
      unlikePhpcs: 'It reports the closing brace twice, also as not aligned.',
    },
    { code: '<?php\ndeclare(ticks=1) {\n  «}»\n', fixed: '<?php\ndeclare(ticks=1) {\n}\n' },
  ],
};
