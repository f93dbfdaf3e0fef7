export default {
  valid: [{ options: { elements: ['property'] }, code: '<?php\nclass A { const B = 1, C = 2; }\n' }],
  invalid: [
    {
      code: '<?php\nclass A\n{\n    public $a = 1, $b;\n    const C = 1,\n        D = 2;\n}\n',
      fixed: '<?php\nclass A\n{\n    public $a = 1;\n    public $b;\n    const C = 1;\n    const D = 2;\n}\n',
    },
  ],
};
