export default {
  valid: ['<?php function f(A $a = null, $b, $c = 1, ...$d) {}'],
  invalid: [
    {
      code: '<?php function f($a = 1, ?A $b = null, $c) {}',
      withoutFix: true,
      fixed: '<?php function f($a, ?A $b, $c) {}',
    },
  ],
};
