export default {
  valid: ['<?php\nfinal class A { final const B = 1; } class C { final private function __construct() {} }\n'],
  invalid: [
    {
      code: '<?php\nclass A { final private function f() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass A { private function f() {} }\n',
    },
  ],
};
