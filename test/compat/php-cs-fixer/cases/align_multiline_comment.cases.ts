export default {
  valid: ['<?php\nf(); /**\n* A\n*/', '<?php\n/*\n* A\n*/'],
  invalid: [
    { code: '<?php\n  /**\n*A\n\n B\n*/', fixed: '<?php\n  /**\n   *A\n   *\n   * B\n   */' },
    {
      options: { comment_type: 'phpdocs_like' },
      code: '<?php\n/*\n* A\n*/\n/*\n* A\nB\n*/',
      fixed: '<?php\n/*\n * A\n */\n/*\n* A\nB\n*/',
    },
    { options: { comment_type: 'all_multiline' }, code: '<?php\n/*\n* A\nB\n*/', fixed: '<?php\n/*\n * A\nB\n */' },
  ],
};
