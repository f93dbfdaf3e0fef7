export default {
  valid: ['<?php $a\n    ? 1\n    : $b+2;'],
  invalid: [{ code: '<?php $a?1  :2; $b ? : 3;', fixed: '<?php $a ? 1 : 2; $b ?: 3;' }],
};
