export default {
  valid: ['<?php strlen($a) > 0 ? 1 : 2;', '<?php\nstrlen($a) == 0; strlen($a) > 1;'],
  invalid: [{ code: '<?php\n0 < strlen($a);', fixed: "<?php\n'' !== $a;", withoutFix: true }],
};
