export default {
  valid: ['<?php\nwhile (a());', '<?php\nif ($a) {} else /* or */ if ($b) {}', '<?php\nif ($a): b(); endif;'],
  invalid: [
    { code: '<?php\nif ($a) b(); else c();', fixed: '<?php\nif ($a) { b(); } else { c(); }' },
    { code: '<?php\nif ($a) b() ?>x', fixed: '<?php\nif ($a) { b(); } ?>x' },
    { with: { braces_position: true }, code: '<?php\nif ($a)\n    b();', fixed: '<?php\nif ($a) {\n    b();\n}' },
  ],
};
