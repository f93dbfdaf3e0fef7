export default {
  valid: [
    '<?php\nclass A {\n    /** Why. */\n    use B;\n\n    use C; // why\n\n    public $d;\n}',
    {
      code: '<?php\nclass A {\n    use B, C {\n        B::f insteadof C;\n    }\n}',
      unlikePhpcs: {
        'SlevomatCodingStandard.Classes.TraitUseDeclaration': 'It also reports traits that share a block of rules.',
      },
    },
  ],
  invalid: [
    { code: '<?php\nclass A {\n\n    «use» B«;\n\n»}', fixed: '<?php\nclass A {\n    use B;\n}' },
    {
      code: '<?php\nclass A {\n    «use»  B«,» C; «use» D«;\n»    public $e;\n}',
      fixed: '<?php\nclass A {\n    use B;\n    use C;\n    use D;\n\n    public $e;\n}',
    },
    {
      code: '<?php\nclass A {\n    public $a;\n    «use» B;\n    public $c;\n    «use» D;\n}',
      fixed: null,
      messages: ['top of the class', 'together'],
    },
  ],
};
