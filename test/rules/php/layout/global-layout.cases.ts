export default {
  valid: ['<?php\nglobal $a;', '<?php\nglobal $a,\n\t$b;'],
  invalid: [
    { code: '<?php\nglobal $a, «$b», «$c»;', fixed: '<?php\nglobal $a,\n    $b,\n    $c;' },
    { code: '<?php\nglobal $a, // b\n«$c»;', fixed: '<?php\nglobal $a, // b\n    $c;' },
  ],
};
