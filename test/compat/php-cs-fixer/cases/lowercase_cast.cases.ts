export default {
  valid: ['<?php (int) $a;'],
  invalid: [{ code: '<?php (INT) $a;', fixed: '<?php (int) $a;' }],
};
