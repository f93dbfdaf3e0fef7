export default {
  valid: ['<?php\nintval($a, 8);'],
  invalid: [{ code: '<?php\nintval($a);', fixed: '<?php\n(int) $a;', withoutFix: true }],
};
