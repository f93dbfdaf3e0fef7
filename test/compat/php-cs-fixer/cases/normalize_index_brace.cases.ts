export default {
  valid: ['<?php echo $a[0], $a->{$b};'],
  invalid: [{ code: '<?php echo $a{0};', fixed: '<?php echo $a[0];' }],
};
