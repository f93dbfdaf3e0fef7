export default {
  valid: ['<?php echo `ls "a"`;'],
  invalid: [
    { code: '<?php echo `ls $a`;', fixed: '<?php echo shell_exec("ls $a");' },
    { code: '<?php namespace A; echo `ls`;', withoutFix: true, fixed: '<?php namespace A; echo shell_exec("ls");' },
  ],
};
