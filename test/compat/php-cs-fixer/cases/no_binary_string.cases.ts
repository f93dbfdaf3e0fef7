export default {
  valid: ['<?php $a = (binary) $b;', '<?php echo B"$a";'],
  invalid: [{ code: '<?php echo B\'a\', b"$a";', fixed: '<?php echo \'a\', "$a";' }],
};
