export default {
  valid: ['<?php $a = $b ?? 1; $a = $a ?? ($b ? 1 : 2);'],
  invalid: [
    { code: '<?php $a = $a ?? $b + 1;', fixed: '<?php $a ??= $b + 1;' },
    { code: '<?php $a->b = $a->b ?? 1;', fixed: '<?php $a->b ??= 1;', withoutFix: true },
  ],
};
