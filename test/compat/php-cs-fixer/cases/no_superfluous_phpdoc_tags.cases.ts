export default {
  valid: [
    '<?php class A {\n/** @return B **/\nfunction a(): B {}\n/** @var B **/\npublic B $c;\n}',
    {
      options: { allow_mixed: true, allow_unused_params: true },
      code: '<?php\n/**\n * @param int $a Grams\n * @param int[] $b\n * @param mixed $c\n * @param int $d\n * @return void\n */\nfunction f(int $a, array $b, $c) {}',
    },
  ],
  invalid: [
    {
      options: { allow_hidden_params: true },
      code: '<?php\nnamespace Shop;\nuse Till\\Cart;\n/**\n * @param \\Till\\Cart|null $a\n * @param mixed $b\n * @param int $c\n * @param int $d Gone\n * @return int\n */\nfunction f(?Cart $a, $b /* , $c */): int {}',
      fixed:
        '<?php\nnamespace Shop;\nuse Till\\Cart;\n/**\n * @param int $c\n */\nfunction f(?Cart $a, $b /* , $c */): int {}',
    },
    {
      options: { remove_inheritdoc: true },
      code: '<?php\nclass A {\n/**\n * {@inheritDoc}\n * @var A\n */\npublic self $a;\n}',
      fixed: '<?php\nclass A {\n/**\n *\n */\npublic self $a;\n}',
    },
    {
      code: '<?php\nclass A {\n/**\n * @Inject\n * @var Cart\n */\npublic Cart $a;\n}',
      fixed: '<?php\nclass A {\n/**\n * @Inject\n */\npublic Cart $a;\n}',
      withoutFix: true,
    },
  ],
};
