export default {
  valid: ['<?php $a === 1;'],
  invalid: [{ code: '<?php $a == 1; $a <> 2;', withoutFix: true, fixed: '<?php $a === 1; $a !== 2;' }],
};
