export default {
  valid: ['<?php echo 1; $a or print 1;', { options: { keyword: 'print' }, code: '<?php echo 1, 2; ?><?= 3 ?>' }],
  invalid: [
    { code: '<?php «print» 1;', fixed: '<?php echo 1;' },
    { options: { keyword: 'print' }, code: '<?php «echo» 1;', fixed: '<?php print 1;' },
  ],
};
