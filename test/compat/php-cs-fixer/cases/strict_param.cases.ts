export default {
  valid: ['<?php array_keys($a); in_array($a, $b, false); $c->in_array($a, $b);'],
  invalid: [
    { code: '<?php \\in_array($a, $b);', fixed: '<?php \\in_array($a, $b, true);', withoutFix: true },
    {
      code: '<?php mb_detect_encoding($a);',
      fixed: '<?php mb_detect_encoding($a, mb_detect_order(), true);',
      withoutFix: true,
    },
  ],
};
