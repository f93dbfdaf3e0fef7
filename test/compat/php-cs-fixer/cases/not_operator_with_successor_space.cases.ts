export default {
  valid: ['<?php ! $a != 1;'],
  invalid: [{ code: '<?php !!$a; !  $b;', fixed: '<?php ! ! $a; ! $b;' }],
};
