export default {
  valid: ['<?php $a = $a - $b - $c; $a = 1 + $a; $a = $a ?? 1;'],
  invalid: [
    { code: "<?php $a = $a + 1; $b = $b . 'c';", fixed: "<?php $a += 1; $b .= 'c';" },
    { code: '<?php $a[f()] = $a[f()] * 2;', withoutFix: true, fixed: '<?php $a[f()] *= 2;' },
  ],
};
