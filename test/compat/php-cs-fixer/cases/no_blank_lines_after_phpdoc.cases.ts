export default {
  valid: [
    '<?php\n/** A */\n\nnamespace A;\n/** B */\n\nuse B;\n/** C */\n\n// D',
    {
      with: { header_comment: { header: 'Shop\n@link x', comment_type: 'PHPDoc' } },
      code: '<?php\n\n/**\n * Shop\n * @link x\n */\n\nf();',
    },
  ],
  invalid: [
    {
      code: '<?php\n/** A */\n\n\nclass A {\n  /** B */\n\n  use B;\n}',
      fixed: '<?php\n/** A */\nclass A {\n  /** B */\n  use B;\n}',
    },
  ],
};
