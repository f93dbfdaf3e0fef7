export default {
  valid: [
    '<?php\n/** File. */\nf();\n/** A */\n$a = 1;\n/** @var B $b */\nforeach ($a as $b) {}\n/** @var C $c */\n[$c] = $a;',
    '<?php\nclass A { /** A */ use B; /** C */ var $c; }',
    {
      options: { ignored_tags: ['Todo'], allow_before_return_statement: true },
      code: '<?php\nf();\n/** @todo */\ng();\n/** A */\nreturn;',
    },
  ],
  invalid: [
    {
      code: '<?php\nf();\n/** Of $b */\nforeach ($a as $c) {}\n/** A */\nstatic::f();\n/** B */\n$a->b = 1;',
      fixed: '<?php\nf();\n/* Of $b */\nforeach ($a as $c) {}\n/* A */\nstatic::f();\n/* B */\n$a->b = 1;',
    },
  ],
};
