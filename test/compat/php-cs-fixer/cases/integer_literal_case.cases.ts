export default {
  valid: ['<?php 0xFF; 1E3;'],
  invalid: [{ code: '<?php 0Xff + 0B1;', fixed: '<?php 0xFF + 0b1;' }],
};
