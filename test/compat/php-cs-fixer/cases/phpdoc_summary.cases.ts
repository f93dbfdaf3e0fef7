export default {
  valid: [
    '<?php\n/**\n * Modes:\n * fast\n */\n',
    '<?php\n/** Short */',
    '<?php\n/**\n * {@inheritDoc}\n */\n',
    {
      with: { header_comment: { header: 'Shop\n@link x', comment_type: 'PHPDoc' } },
      code: '<?php\n\n/**\n * Shop\n * @link x\n */\n\nf();',
    },
  ],
  invalid: [
    {
      code: '<?php\n/**\n * Reads\n * the scale \n *\n * More\n */\n/**\n * Weighs\n * @api\n */\n',
      fixed: '<?php\n/**\n * Reads\n * the scale.\n *\n * More\n */\n/**\n * Weighs.\n * @api\n */\n',
    },
  ],
};
