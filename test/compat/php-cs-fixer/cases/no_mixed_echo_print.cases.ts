export default {
  valid: [
    '<?php $a or print 1; switch ($a) { case 1: print 1; }',
    { options: { use: 'print' }, code: '<?php echo 1, 2;' },
  ],
  invalid: [
    { code: '<?php print 1; if ($a) print 2; else print 3;', fixed: '<?php echo 1; if ($a) echo 2; else echo 3;' },
    { options: { use: 'print' }, code: '<?php echo 1;', fixed: '<?php print 1;' },
  ],
};
