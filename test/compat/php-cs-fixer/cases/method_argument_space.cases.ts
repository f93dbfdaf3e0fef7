export default {
  valid: ['<?php\nf($a, [\n    1,2\n]);\nisset($a,$b);'],
  invalid: [
    {
      code: '<?php\nfunction f($a ,$b,  $c) {}\nlist($d,,$e) = g();',
      fixed: '<?php\nfunction f($a, $b, $c) {}\nlist($d, , $e) = g();',
    },
    {
      code: '<?php\n\nf($a, g(1,\n    2),\n\n    $b // c\n);',
      fixed: '<?php\n\nf(\n    $a,\n    g(\n        1,\n        2\n    ),\n    $b // c\n);',
    },
    {
      code: '<?php\n\nfunction f(\n    #[A] $a,\n\n  $b\n) {}',
      fixed: '<?php\n\nfunction f(\n    #[A]\n    $a,\n    $b\n) {}',
    },
    {
      options: { attribute_placement: 'same_line' },
      code: '<?php\n\nfunction f(\n    #[A]\n    $a\n) {}',
      fixed: '<?php\n\nfunction f(\n    #[A] $a\n) {}',
    },
    {
      options: { on_multiline: 'ignore', keep_multiple_spaces_after_comma: true },
      code: '<?php\nf($a,$b,   $c,\n    $d);',
      fixed: '<?php\nf($a, $b,   $c,\n    $d);',
    },
    {
      options: { on_multiline: 'ignore', after_heredoc: true },
      code: '<?php\nf(<<<A\n  b\n  A\n, 1);',
      fixed: '<?php\nf(<<<A\n  b\n  A, 1);',
    },
    {
      with: { statement_indentation: true },
      code: '<?php\nif ($a) {\nf(1,\n    $b\n      + 2);\n}',
      fixed: '<?php\nif ($a) {\n    f(\n        1,\n        $b\n          + 2\n    );\n}',
    },
  ],
};
