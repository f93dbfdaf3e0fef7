export default {
  valid: ["<?php call_user_func([$a, 'b']); call_user_func($a, $a); call_user_func($a->b, (array) $a);"],
  invalid: [
    { code: '<?php call_user_func($a, 1);', fixed: '<?php $a(1);', withoutFix: true },
    { code: '<?php call_user_func($a->b, 1);', fixed: '<?php ($a->b)(1);', withoutFix: true },
    { code: "<?php call_user_func_array('max', $a);", fixed: '<?php max(...$a);', withoutFix: true },
  ],
};
