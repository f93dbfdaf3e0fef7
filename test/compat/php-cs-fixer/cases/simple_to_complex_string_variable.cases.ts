export default {
  valid: ['<?php echo "$a {$a} ${$a}";'],
  invalid: [{ code: '<?php echo "${a} ${b[0]}";', fixed: '<?php echo "{$a} {$b[0]}";' }],
};
