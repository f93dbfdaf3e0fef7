export default {
  valid: [
    '<?php\n$a = new class(function () {\n    b();\n}) {\n\n    use C; };',
    { options: { elements: { method: 'one' } }, code: '<?php\nclass A\n{\n\n    public $a;\n    public $b;\n}' },
    '<?php\nclass A\n{\n    public $a;\n\n\n    // Section\n\n    public $b;\n}',
  ],
  invalid: [
    {
      code: '<?php\nclass A\n{\n\n    use B;\n\n    use C;\n    public $a; // a\n    /** b */\n\n    public $b;\n\n}',
      fixed: '<?php\nclass A\n{\n    use B;\n    use C;\n\n    public $a; // a\n\n    /** b */\n    public $b;\n}',
    },
    {
      options: { elements: { const: 'only_if_meta' } },
      code: '<?php\nclass A\n{\n    const A = 1;\n\n    const B = 2;\n    #[C]\n    const C = 3;\n}',
      fixed: '<?php\nclass A\n{\n    const A = 1;\n    const B = 2;\n\n    #[C]\n    const C = 3;\n}',
    },
  ],
};
