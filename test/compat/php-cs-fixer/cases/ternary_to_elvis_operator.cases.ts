export default {
  valid: [
    '<?php f([1 => $a ? $a : 1], [$a ? $a : 1], b: $a ? $a : 1); return $a ? $a : 1;',
    '<?php $a ? $b : 1; $a[$i++] ? $a[$i++] : 1;',
  ],
  invalid: [
    {
      code: '<?php g(); $a?$a:1; $b **= $a?$a:1; $c = [1, $a?$a:1];',
      fixed: '<?php g(); $a?:1; $b **= $a?:1; $c = [1, $a?:1];',
    },
    { code: '<?php $a?$a:1;', fixed: '<?php $a?:1;' },
    { code: '<?php f() ? f() : 1;', withoutFix: true, fixed: '<?php f() ?  : 1;' },
  ],
};
