export default {
  valid: ['<?php\npow(...$a);'],
  invalid: [{ code: '<?php\npow($a, 2);', fixed: '<?php\n$a** 2;', withoutFix: true }],
};
