export default {
  valid: [
    '<?php\n$a = new class(function () {\n    b();\n}) {\n\n    use C; };',
    '<?php\n$f = function () { if ($a) { b(); } };',
    '<?php\n$a = new class { };',
    '<?php\nif ($a) { ?>x<?php }',
    '<?php\nfunction f(\n    $a\n): ?int {\n}',
    { with: { single_line_empty_body: true }, code: '<?php\nclass A {}' },
  ],
  invalid: [
    { code: '<?php\nclass A {\n}\nif ($a) // why\n{\n}', fixed: '<?php\nclass A\n{\n}\nif ($a) { // why\n}' },
    { code: '<?php\nfunction f(\n    $a\n): int\n{\n}', fixed: '<?php\nfunction f(\n    $a\n): int {\n}' },
    {
      options: { allow_single_line_anonymous_functions: false },
      code: '<?php\n$f = function () { a(); };',
      fixed: '<?php\n$f = function () {\na();\n};',
    },
    {
      options: {
        anonymous_classes_opening_brace: 'next_line_unless_newline_at_signature_end',
        allow_single_line_empty_anonymous_classes: false,
      },
      code: '<?php\n$a = new class {};',
      fixed: '<?php\n$a = new class\n{\n};',
    },
  ],
};
