export default {
  valid: [
    '<?php\nclass A extends B\n{\n    function __construct(\n        private $c,\n    ) {}\n    function f(\n        #[D]\n        $e,\n    ) {}\n}',
  ],
  invalid: [
    {
      code: '<?php\nclass «A» implements\n    B,\n    C\n{\n    function «f»($a = [\n        1,\n    ]) {}\n}',
      fixed: '<?php\nclass A implements B, C\n{\n    function f($a = [1]) {}\n}',
    },
    { code: '<?php\nfunction «f»(\n    $a // why\n) {}', fixed: null },
    {
      code: '<?php\nclass A {\n    function «__construct»(private $b, $c) {}\n}',
      fixed: '<?php\nclass A {\n    function __construct(\n        private $b,\n        $c\n    ) {}\n}',
    },
  ],
};
