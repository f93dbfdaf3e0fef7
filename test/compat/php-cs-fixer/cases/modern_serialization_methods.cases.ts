export default {
  valid: ['<?php\nclass A { function __sleep() {} function __serialize() {} }\n'],
  invalid: [
    {
      code: '<?php\nclass A { function __wakeup() {} }\n',
      withoutFix: true,
      fixed: '<?php\nclass A { function __unserialize(array $data) {} }\n',
    },
  ],
};
