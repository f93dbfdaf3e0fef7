export default {
  valid: [
    {
      with: { braces_position: true, statement_indentation: true },
      code: '<?php\nthrow new A(match ($b) {\n    1 => 2,\n});',
    },
    "<?php\nthrow match ($a) {\n    1 => new B('c\nd'),\n};",
  ],
  invalid: [
    {
      code: "<?php\nthrow new A(\n    'b'\n    . $c\n        ->d(), // e\n    [\n        1,\n    ]\n);",
      fixed: "<?php\nthrow new A('b' . $c->d(), /* e */[ 1, ]);",
    },
    {
      with: { operator_linebreak: true, method_argument_space: true },
      code: '<?php\nthrow new A(\n    $b &&\n    $c\n);',
      fixed: '<?php\nthrow new A($b && $c);',
    },
  ],
};
