export default {
  valid: ['<?php $a = (int) $b;', '<?php $a = (int)\n    $b;'],
  invalid: [
    { code: '<?php $a = ( int )$b . (string)  $c;', fixed: '<?php $a = (int) $b . (string) $c;' },
    { options: { space: 'none' }, code: '<?php $a = (int) $b;', fixed: '<?php $a = (int)$b;' },
  ],
};
