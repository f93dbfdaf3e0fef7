export default {
  valid: ['<?php\nnamespace N; class A { function A() {} }\n'],
  invalid: [
    {
      code: '<?php\nclass A { function A() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass A { function __construct() {} }\n',
    },
  ],
};
