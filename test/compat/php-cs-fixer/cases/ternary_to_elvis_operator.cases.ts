export default {
  valid: ['<?php $a ? $b : 1; $a[$i++] ? $a[$i++] : 1;'],
  invalid: [
    { code: '<?php $a?$a:1;', fixed: '<?php $a?:1;' },
    { code: '<?php f() ? f() : 1;', withoutFix: true, fixed: '<?php f() ?  : 1;' },
  ],
};
