export default {
  valid: ['<?php\nfunction f()\n{\n    // Nothing.\n}', '<?php\nif ($a) {\n}'],
  invalid: [
    {
      code: '<?php\nclass A implements\n    B\n{\n}\n$f = function () { };',
      fixed: '<?php\nclass A implements\n    B {}\n$f = function () {};',
    },
    { code: '<?php\nfunction f() // why\n{\n}', fixed: '<?php\nfunction f() // why\n{}' },
  ],
};
