export default {
  valid: ['<?php f((unset) $a);'],
  invalid: [{ code: '<?php $a = (unset) $b;', withoutFix: true, fixed: '<?php $a =  null;' }],
};
