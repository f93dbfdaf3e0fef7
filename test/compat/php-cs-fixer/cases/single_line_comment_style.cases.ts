export default {
  valid: [
    '<?php\n/* A */ f();\n/*\n * A\n * B\n */\n/* ?> */\n',
    { options: { comment_types: ['hash'] }, code: '<?php\n/* A */\n' },
  ],
  invalid: [{ code: '<?php\n# A\nf(); /* B */\n/*\n * C\n */\n', fixed: '<?php\n// A\nf(); // B\n// C\n' }],
};
