export default {
  valid: ['<?php exit; $a->die();'],
  invalid: [{ code: '<?php die; DIE(1);', fixed: '<?php exit; exit(1);' }],
};
