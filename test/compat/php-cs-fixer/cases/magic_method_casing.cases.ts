export default {
  valid: ['<?php function __Get() {}'],
  invalid: [
    {
      code: '<?php class A { function __tostring() {} }',
      fixed: '<?php class A { function __toString() {} }',
      withoutFix: true,
    },
  ],
};
