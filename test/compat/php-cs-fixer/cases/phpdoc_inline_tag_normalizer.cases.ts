export default {
  valid: ['<?php\n/**\n * {@link a}\n * { @see a }\n */\n'],
  invalid: [
    {
      code: '<?php\n/**\n * @{link a}\n * {{ @link  b }}\n * {@inheritdoc }\n */\n',
      fixed: '<?php\n/**\n * {@link a}\n * {@link b}\n * {@inheritdoc}\n */\n',
    },
  ],
};
