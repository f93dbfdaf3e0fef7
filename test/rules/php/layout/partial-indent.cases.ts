export default {
  valid: [
    '<?php\n\t/**\n\t * a\n\t */\n\t  \n    a("b\n  c");',
    '<?php ?>\n<script>\n/*\n * a\n */',
    '<p>\n  No code.\n</p>',
    { code: '<?php\n  a();', options: { size: 2 } },
  ],
  invalid: [
    {
      code: '<?php\n«\t »a()\n«\t   »->b();',
      fixed: '<?php\n\ta()\n\t\t->b();',
      phpcs: ['Universal.WhiteSpace.PrecisionAlignment.Found', 'Universal.WhiteSpace.PrecisionAlignment.Found'],
    },
    { code: '<?php\n« »/**\n«  »* a\n«  »*/', fixed: '<?php\n/**\n * a\n */' },
    { code: '<?php\n/*\n«   »* a\n« »b\n */', fixed: '<?php\n/*\n * a\nb\n */' },
    { code: '<?php a(); ?>\n«  »<?php\n«  »function b() {}', fixed: null },
    { code: '<?php\necho <<<A\n  b\n«  »A;', fixed: null },
    { code: '<?php\na();\n«  »\nb();', options: { blankLines: true }, fixed: '<?php\na();\n\nb();' },
  ],
};
