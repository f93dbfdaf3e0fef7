export default {
  valid: [
    '<?php\nclass A extends B { /** @inheritdoc */ function f() {} }',
    '<?php\nclass A { use B; /** @inheritdoc */ function f() {} }',
  ],
  invalid: [
    {
      code: '<?php\n/** @inheritdoc */\nclass A { /** {@inheritDoc} */ function f() {} }',
      fixed: '<?php\n/** */\nclass A { /** */ function f() {} }',
    },
  ],
};
