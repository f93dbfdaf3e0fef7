export default {
  valid: ['<?php $a && $b xor $c;'],
  invalid: [
    { code: '<?php if ($a and $b or $c) {}', fixed: '<?php if ($a && $b || $c) {}' },
    { code: '<?php $a = f() or exit;', withoutFix: true, fixed: '<?php $a = f() || exit;' },
  ],
};
