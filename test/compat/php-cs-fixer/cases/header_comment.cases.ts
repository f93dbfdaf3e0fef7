export default {
  valid: [
    { options: { header: 'Shop\n\nMIT' }, code: '<?php\n\n/*\n * Shop\n *\n * MIT\n */\n\nf();' },
    { options: { header: 'Shop\n\nMIT' }, code: '<?php\nf(); ?> text' },
  ],
  invalid: [
    {
      options: { header: 'Shop\n\nMIT' },
      code: '<?php\n/** A */\nclass A {}',
      fixed: '<?php\n\n/*\n * Shop\n *\n * MIT\n */\n\n/** A */\nclass A {}',
    },
    {
      options: { header: 'Shop\n\nMIT' },
      code: '<?php\n/* Old */\nnamespace A;',
      fixed: '<?php\n\n/*\n * Shop\n *\n * MIT\n */\n\nnamespace A;',
    },
    {
      options: { header: 'Shop\n\nMIT' },
      code: '<?php\n/*\n * Shop\n *\n * MIT\n */\nf();',
      fixed: '<?php\n\n/*\n * Shop\n *\n * MIT\n */\n\nf();',
    },
    {
      options: { header: 'Shop\n\nMIT' },
      code: '<?php\n/*\n * Shop\n *\n * MIT\n */\ndeclare(strict_types=1);\nf();',
      fixed: '<?php\ndeclare(strict_types=1);\n\n/*\n * Shop\n *\n * MIT\n */\n\nf();',
    },
    {
      options: { header: 'Shop\n\nMIT', location: 'after_open', separate: 'none', comment_type: 'PHPDoc' },
      code: '<?php\ndeclare(strict_types=1);',
      fixed: '<?php\n/**\n * Shop\n *\n * MIT\n */\ndeclare(strict_types=1);',
    },
  ],
};
