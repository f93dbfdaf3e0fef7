export default {
  valid: [
    '<?php f();',
    '<?php\n// why\n\ndeclare(strict_types=1); // why\n\nf();',
    { code: '<?php declare(strict_types = 1) ?>\n<p>', options: { onFirstLine: true, spaces: 1 } },
  ],
  invalid: [
    { code: '<?php «declare»(«strict_types = 1»)«;»\nf();', fixed: '<?php\n\ndeclare(strict_types=1);\n\nf();' },
    { code: '<?php\n// why\n«declare»(strict_types=1);', options: { onFirstLine: true }, fixed: null },
  ],
};
