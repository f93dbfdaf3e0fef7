export default {
  valid: ['<?= 1 ?>'],
  invalid: [
    { code: '<?PHP a();', fixed: '<?php a();' },
    { code: '<? a();', fixed: '<?php a();' },
  ],
};
