export default {
  valid: ['<?php\nuse A\\B;\nenum E { case B; }\n', '<?php\nuse A\\B;\n// See b.\n'],
  invalid: [
    {
      code: '<?php\nnamespace A;\n\nuse A\\Same;\nuse B\\{C, D};\nuse B\\E;\n\n/** $e, X\\E */\nnew Same(new D());\n',
      fixed: '<?php\nnamespace A;\n\nuse B\\{D};\n\n/** $e, X\\E */\nnew Same(new D());\n',
    },
  ],
};
