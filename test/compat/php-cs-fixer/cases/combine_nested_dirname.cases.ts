export default {
  valid: ['<?php\ndirname(dirname($a), $n);'],
  invalid: [{ code: '<?php\ndirname(dirname($a, 2));', fixed: '<?php\ndirname($a, 3);', withoutFix: true }],
};
