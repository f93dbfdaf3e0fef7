export default {
  valid: [
    '<?php switch ($a) { case 1: echo $b or die; case 2: }',
    '<?php\nswitch ($a) {\n  case 1:\n    f() or exit;\n  default:\n    g();\n}',
    '<?php\nswitch ($a) {\n  case 1:\n    f();\n    // no break here\n  default:\n    g();\n}',
    '<?php\nswitch ($a) {\n  case 1:\n    try { f(); } finally {}\n  default:\n    g();\n}',
  ],
  invalid: [
    {
      code: '<?php\nswitch ($a) {\n  case 1:\n    if ($b) { return; } else { return; }\n  default:\n    g();\n}',
      fixed:
        '<?php\nswitch ($a) {\n  case 1:\n    if ($b) { return; } else { return; }\n    // no break\n  default:\n    g();\n}',
    },
    {
      code: '<?php\nswitch ($a) {\n  case 1:\n    f(); // no break\n  default:\n    g();\n}',
      fixed: '<?php\nswitch ($a) {\n  case 1:\n    f();\n    // no break\n  default:\n    g();\n}',
    },
    {
      code: '<?php\nswitch ($a) {\n  case 1:\n    break;\n    // no break\n  default:\n    g();\n}',
      fixed: '<?php\nswitch ($a) {\n  case 1:\n    break;\n  default:\n    g();\n}',
    },
    {
      code: '<?php\nswitch ($a) {\n  case 1:\n    f();\n    // No break\n  default:\n    g();\n}',
      fixed: '<?php\nswitch ($a) {\n  case 1:\n    f();\n    // no break\n  default:\n    g();\n}',
    },
    {
      options: { comment_text: 'goes on' },
      code: '<?php\nswitch ($a) {\n  case 1:\n    f();\n  default:\n    g();\n}',
      fixed: '<?php\nswitch ($a) {\n  case 1:\n    f();\n    // goes on\n  default:\n    g();\n}',
    },
  ],
};
