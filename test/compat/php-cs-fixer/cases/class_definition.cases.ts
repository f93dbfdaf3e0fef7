export default {
  valid: [
    '<?php\ninterface A extends B,\n    C\n{}',
    {
      options: { inline_constructor_arguments: false, space_before_parenthesis: true },
      code: '<?php\n$a = new class (\n    1\n) {};',
    },
    { with: { single_line_empty_body: true }, code: '<?php\nclass A {}' },
  ],
  invalid: [
    {
      code: '<?php\nfinal  class A\n    extends B implements C,D {}',
      fixed: '<?php\nfinal class A extends B implements C, D\n{}',
    },
    { code: '<?php\nclass A implements B,\n    C\n{}', fixed: '<?php\nclass A implements\n    B,\n    C\n{}' },
    {
      options: { single_line: true },
      code: '<?php\nclass A implements\n    B,\n    C\n{}',
      fixed: '<?php\nclass A implements B, C\n{}',
    },
    { code: '<?php\n$a = new class (\n    1,\n    2\n) {};', fixed: '<?php\n$a = new class(1, 2) {};' },
  ],
};
