export default {
  valid: ['<?php namespace A; new \\B(); ?><p>', '<?php\nnamespace A;\nnew \\B(new B);\n'],
  invalid: [
    {
      code: '<?php\nnamespace A;\n\nuse B\\C;\n\n/** @throws \\D */\nnew \\D(new \\C, \\f());\n',
      fixed: '<?php\nnamespace A;\n\nuse B\\C;\nuse D;\n\n/** @throws D */\nnew D(new \\C, \\f());\n',
    },
    {
      options: { import_classes: false, import_functions: false },
      code: '<?php\nnamespace A;\nuse B;\nuse C as D;\nuse function f;\n/** @var B[] */\nnew B(new D, f());\n',
      fixed: '<?php\nnamespace A;\nuse B;\nuse C as D;\nuse function f;\n/** @var \\B[] */\nnew \\B(new D, \\f());\n',
    },
  ],
};
