export default {
  valid: ["<?php $caf\u00e9 = '\u0430';"],
  invalid: [{ code: '<?php $c\u0430rt = 1;', withoutFix: true, fixed: '<?php $cart = 1;' }],
};
