export default {
  valid: ['<?php $a != 1;'],
  invalid: [{ code: '<?php $a <> 1;', fixed: '<?php $a != 1;' }],
};
