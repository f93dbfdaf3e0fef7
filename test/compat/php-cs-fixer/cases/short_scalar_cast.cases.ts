export default {
  valid: ['<?php (int) $a;'],
  invalid: [{ code: '<?php (integer) $a . (binary) $b;', fixed: '<?php (int) $a . (string) $b;' }],
};
