export default {
  valid: ['<?php\n\ndeclare(strict_types=1);\n', '<?php declare(strict_types=1); ?>\n<p>'],
  invalid: [{ code: '<?php «declare»(strict_types=1);\nf(); ?>\n<p>', fixed: null }],
};
