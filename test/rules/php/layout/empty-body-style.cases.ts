export default {
  valid: [
    '<?php\nclass A {}',
    '<?php\nfunction f(\n    $a\n) {}',
    '<?php\nfunction f()\n{\n    // Nothing to do.\n}',
    '<?php\nfunction f() // a\n{\n}',
    '<?php\nif ($a) {\n}',
    '<?php\nclass A implements\n    B\n{\n}',
    { code: '<?php\nclass A\n{\n}', options: { kinds: ['functions'] } },
  ],
  invalid: [
    {
      code: '<?php function f() // why\n«{\n}»',
      options: { everyHeader: true },
      fixed: '<?php function f() // why\n{}',
    },
    { code: '<?php $f = function () «{ }»;', options: { kinds: ['closures'] }, fixed: '<?php $f = function () {};' },
    { code: '<?php\nclass A\n«{\n}»', fixed: '<?php\nclass A {}' },
    { code: '<?php\nfunction f(): void «{ }»', fixed: '<?php\nfunction f(): void {}' },
    {
      code: '<?php\nclass A\n{\n    function __construct(\n        private $b,\n    ) «{\n    }»\n}',
      fixed: '<?php\nclass A\n{\n    function __construct(\n        private $b,\n    ) {}\n}',
    },
  ],
};
