export default {
  valid: ['<?php $a\n    ->b();'],
  invalid: [{ code: '<?php $a -> b ?-> c;', fixed: '<?php $a->b?->c;' }],
};
