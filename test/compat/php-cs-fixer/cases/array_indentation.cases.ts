export default {
  valid: ['<?php\n$a = [\n    1 +\n  2,\n    [\n        3,\n    ],\n];'],
  invalid: [
    {
      code: "<?php\n$a = [\n'b' => array(\n1,\n),\n'c' => f(\n  2\n),\n  ];",
      fixed: "<?php\n$a = [\n    'b' => array(\n        1,\n    ),\n    'c' => f(\n      2\n    ),\n];",
    },
    {
      with: { indentation_type: true, statement_indentation: true },
      code: '<?php\nif ($a) {\n\t\t$b = [\n\tfunction () {\n\treturn 1;\n\t},\n];\n}',
      fixed: '<?php\nif ($a) {\n    $b = [\n        function () {\n            return 1;\n        },\n    ];\n}',
    },
  ],
};
