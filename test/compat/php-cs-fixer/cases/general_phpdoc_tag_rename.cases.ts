export default {
  valid: [
    '<?php\n/**\n * @inheritDocs\n */\n',
    {
      options: { replacements: { inheritDocs: 'inheritDoc' }, fix_inline: false },
      code: '<?php\n/**\n * {@inheritDocs}\n */\n',
    },
  ],
  invalid: [
    {
      options: { replacements: { inheritDocs: 'inheritDoc' } },
      code: '<?php\n/**\n * @inheritdocs\n * {@inheritDocs}\n */\n',
      fixed: '<?php\n/**\n * @inheritDoc\n * {@inheritDoc}\n */\n',
    },
  ],
};
