export default {
  valid: ['<?php\nstrlen($a) == 0; strlen($a) > 1;'],
  invalid: [{ code: '<?php\n0 < strlen($a);', fixed: "<?php\n'' !== $a;", withoutFix: true }],
};
