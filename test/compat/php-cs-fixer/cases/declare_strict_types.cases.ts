export default {
  valid: [
    '<?php\nf(); ?> a\n',
    { options: { strategy: 'add_when_missing' }, code: '<?php\ndeclare(strict_types=0);\n' },
  ],
  invalid: [
    { code: '<?php\nf();\n', withoutFix: true, fixed: '<?php declare(strict_types=1);\nf();\n' },
    {
      options: { strategy: 'remove' },
      code: '<?php\ndeclare(strict_types=1);\n',
      withoutFix: true,
      fixed: '<?php\n\n',
    },
  ],
};
