export default {
  valid: [{ options: { order: ['use_trait'] }, code: '<?php\nclass A { use T; function f() {} public $a; }\n' }],
  invalid: [
    {
      options: { order: ['use_trait'] },
      code: '<?php\nclass A\n{\n    // a\n    public $a; // b\n\n    use T;\n}\n',
      fixed: '<?php\nclass A\n{\n\n    use T;\n    // a\n    public $a; // b\n}\n',
    },
    {
      code: '<?php\nclass A { private function f() {} function __construct() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass A { function __construct() {} private function f() {} }\n',
    },
    {
      code: '<?php\nclass A { function f() {} static $a; const B = 1; }\n',
      fixed: '<?php\nclass A { const B = 1; static $a; function f() {} }\n',
    },
  ],
};
