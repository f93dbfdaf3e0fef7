export default {
  valid: ['<?php\nif ($a &&\n  $b\n) {\n    $c = $d\n          + 1;\n}\n(new A)\n  ->b();'],
  invalid: [
    {
      code: '<?php\nif ($a) {\n$b = $c\n  + f(\n1,\n);\n/*\n * d\n */\n}',
      fixed: '<?php\nif ($a) {\n    $b = $c\n      + f(\n          1,\n      );\n    /*\n     * d\n     */\n}',
    },
    {
      code: '<?php\nswitch ($a) {\ncase 1:\nif ($b)\nf();\n// c\ndefault:\ng();\n}',
      fixed:
        '<?php\nswitch ($a) {\n    case 1:\n        if ($b)\n            f();\n        // c\n    default:\n        g();\n}',
    },
    {
      code: '<?php\nenum A: int\n{\ncase B =\n1;\nconst C = 1,\nD = 2;\n#[E]\npublic function f(\n$g\n) {\n}\n}',
      fixed:
        '<?php\nenum A: int\n{\n    case B =\n        1;\n    const C = 1,\n        D = 2;\n    #[E]\n    public function f(\n        $g\n    ) {\n    }\n}',
    },
    {
      code: '<p>\n  <?php if ($a): ?>\n  <?php\nf();\n?>\n  <?php endif;',
      fixed: '<p>\n  <?php if ($a): ?>\n  <?php\nf();\n      ?>\n  <?php endif;',
    },
    {
      options: { stick_comment_to_next_continuous_control_statement: true },
      code: '<?php\nif ($a) {\n    f();\n    // Else.\n} else {\n// Nothing.\n}',
      fixed: '<?php\nif ($a) {\n    f();\n// Else.\n} else {\n    // Nothing.\n}',
    },
    {
      indent: '\t',
      lineEnding: '\r\n',
      code: '<?php\r\nif ($a) {\r\n  f(<<<A\r\n b\r\nA);\r\n}',
      fixed: '<?php\r\nif ($a) {\r\n\tf(<<<A\r\n b\r\nA);\r\n}',
    },
  ],
};
