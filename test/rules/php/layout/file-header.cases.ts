export default {
  valid: [
    '<?php\n\n/** Loads it. */\nload(); ?>\n<p><?php\n/** A hook. */\nrun();',
    '<?php\n\n/** Shop. */\n\ndeclare(strict_types=1);\n\nnamespace A;\n\nuse B;\n// why\nuse C; // why\n\nuse function d;\n\nuse const E;\n\nf();\n',
    '<?php\n\nnamespace A;\n\n/** The routes. */\nreturn [];\n',
    '<?php\n\n/** @var View $this */\n$this->show();\n',
    '<?php\n\n/** A cart. */\n\nreadonly class Cart {}\n',
    '<?php\n\n/** Shop. */\n\n/** Loads it. */\nrequire "shop.php";\n',
    '#!/usr/bin/env php\n<?php\n\nuse A;\n',
    '\uFEFF<?php\n\nuse A;\n',
    '<?php declare(strict_types=1) ?>\n<p>Hi</p>\n',
    '<?php\n\nnamespace A {\n    use B;\n}\n',
    '<?php\n\nnamespace\\f();\ng();\n',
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
