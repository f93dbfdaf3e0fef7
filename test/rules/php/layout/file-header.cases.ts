export default {
  valid: [
    {
      code: '<?php\n\n/** Loads it. */\nload(); ?>\n<p><?php\n/** A hook. */\nrun();',
      unlikePhpcs: 'It takes the docblock of a statement for that of the file.',
    },
    '<?php\n\n/** Shop. */\n\ndeclare(strict_types=1);\n\nnamespace A;\n\nuse B;\n// why\nuse C;\n\nuse function d;\n\nuse const E;\n\nf();\n',
    {
      code: '<?php\n\nuse A; // why\n\nf();\n',
      unlikePhpcs: 'It overlooks a blank line that follows a comment at the end of a block.',
    },
    {
      code: '<?php\n\nnamespace A;\n\n/** The routes. */\nreturn [];\n',
      unlikePhpcs: 'It takes the docblock of a statement for that of the file.',
    },
    '<?php\n\n/** @var View $this */\n$this->show();\n',
    '<?php\n\n/** A cart. */\n\nreadonly class Cart {}\n',
    '<?php\n\n/** Shop. */\n\n/** Loads it. */\nrequire "shop.php";\n',
    '#!/usr/bin/env php\n<?php\n\nuse A;\n',
    { code: '\uFEFF<?php\n\nuse A;\n', unlikePhpcs: 'We leave a byte order mark to the rule byte-order-mark.' },
    {
      code: '<?php declare(strict_types=1) ?>\n<p>Hi</p>\n',
      unlikePhpcs: 'It asks for a blank line in the one-line declaration that PSR-12 prescribes for markup.',
    },
    '<?php\n\nnamespace A {\n    use B;\n}\n',
    { code: '<?php\n\nnamespace\\f();\ng();\n', unlikePhpcs: 'It takes a relative name for a namespace declaration.' },
  ],
  invalid: [
    { code: '<p><?php f(); ?>\n«<?php»\n\nclass A {}\n', fixed: null },
    { code: '<?php\n/**\n * Shop.\n «*/\n»require "a";\n', fixed: '<?php\n/**\n * Shop.\n */\n\nrequire "a";\n' },
    { code: '<?php\n\n«/** @package Shop */\n»f();\n', fixed: '<?php\n\n/** @package Shop */\n\nf();\n' },
    {
      code: '<?php\n\nuse A«;\n\n»use B«; // why\n\n\n»f();\n',
      fixed: '<?php\n\nuse A;\nuse B; // why\n\nf();\n',
      phpcs: ['PSR12.Files.FileHeader.SpacingInsideBlock', 'PSR12.Files.FileHeader.SpacingAfterBlock'],
    },
    { code: '<?php\n\nnamespace A«;» f();\n', fixed: '<?php\n\nnamespace A;\n\nf();\n' },
    {
      code: '<?php\n\nuse const A;\n\n«use» function b;\n\n«use» const C;\n',
      fixed: null,
      messages: ['before the constant imports', 'together'],
    },
    {
      code: '<?php\n\nnamespace A;\n\n«/**» Shop. */\n\nuse B;\n',
      fixed: null,
      phpcs: ['PSR12.Files.FileHeader.IncorrectOrder'],
    },
    { code: '<p>\n«<?php»\n\nuse A;\n', fixed: null, phpcs: ['PSR12.Files.FileHeader.HeaderPosition'] },
  ],
};
