export default {
  valid: ['<?php\n/** @var int $a */\n$a = f();'],
  invalid: [
    {
      code: '<?php\nclass A {\n/** @var int $a Grams */\nprivate $a;\n}',
      fixed: '<?php\nclass A {\n/** @var int Grams */\nprivate $a;\n}',
    },
    {
      code: '<?php\nclass A {\n/** @var int twice $b at most */\nprivate $a;\n}',
      fixed: '<?php\nclass A {\n/** @var int twice at most */\nprivate $a;\n}',
      withoutFix: true,
    },
  ],
};
