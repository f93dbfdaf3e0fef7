export default {
  valid: ['<?php f(isset($a) ? $b : 1, $c && isset($a) ? $a : 1, isset($a[g()]) ? $a[g()] : 1);'],
  invalid: [
    { code: '<?php $b = isset($a) ? $a : 1;', fixed: '<?php $b = $a ?? 1;' },
    { code: "<?php $b = isset($a['c']) ? $a['c'] : 1;", fixed: "<?php $b = $a['c'] ?? 1;", withoutFix: true },
  ],
};
