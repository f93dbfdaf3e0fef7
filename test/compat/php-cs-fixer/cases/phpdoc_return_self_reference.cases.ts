export default {
  valid: ['<?php\n/** @return this */\nfunction f() {}'],
  invalid: [
    {
      code: '<?php\nclass A {\n/** @return this|null */\nfunction f() {}\n}',
      fixed: '<?php\nclass A {\n/** @return $this|null */\nfunction f() {}\n}',
    },
  ],
};
