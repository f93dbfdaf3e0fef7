export default {
  valid: [
    '<?php\n/**\n * Like\n * {@see a}\n */\n',
    { options: { tags: { inheritdoc: 'inline' } }, code: '<?php\n/**\n * {@inheritDoc}\n */\n' },
  ],
  invalid: [
    { code: '<?php\n/** {@see a} */', fixed: '<?php\n/** @see a */' },
    {
      options: { tags: { inheritdoc: 'inline' } },
      code: '<?php\n/**\n * @inheritDoc\n * @inheritdoc too\n */\n/** @inheritdoc */',
      fixed: '<?php\n/**\n * {@inheritDoc}\n * {@inheritdoc too}\n */\n/** {@inheritdoc} */',
    },
  ],
};
