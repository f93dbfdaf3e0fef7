export default {
  valid: ['<?php\ndirname(__FILE__, 2);'],
  invalid: [{ code: '<?php\ndirname(__FILE__);', fixed: '<?php\n__DIR__;', withoutFix: true }],
};
