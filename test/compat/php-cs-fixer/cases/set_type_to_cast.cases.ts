export default {
  valid: ["<?php\n$ok = settype($a, 'int'); settype($a['b'], 'int');"],
  invalid: [{ code: "<?php\nsettype($a, 'int');", fixed: '<?php\n$a = (int) $a;', withoutFix: true }],
};
