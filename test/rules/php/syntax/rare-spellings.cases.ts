export default {
  valid: ['<?php $a != !$b; exit; `ls "a"`;', { options: { die: false }, code: '<?php die;' }],
  invalid: [
    { code: "<?php «die»($a «<>» «b»'c' . «!!»$this«?->»d);", fixed: "<?php exit($a != 'c' . (bool)$this->d);" },
    { code: '<?php echo «`»ls $a`;', fixed: '<?php echo shell_exec("ls $a");' },
    { code: '<?php echo $a«{»0};', fixed: '<?php echo $a[0];' },
    { code: '<?php $a = «(unset)» $b;', fixed: null },
  ],
};
