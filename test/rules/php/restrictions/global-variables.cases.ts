export default {
  valid: ['<?php $globals = $a->GLOBALS; static $b;', { code: '<?php global $a;', options: { atFileLevel: false } }],
  invalid: [
    {
      code: '<?php function f() { «global» $a, $b; echo "{«$GLOBALS»[\'c\']}"; }',
      fixed: null,
      phpcs: ['Squiz.PHP.GlobalKeyword.NotAllowed'],
    },
  ],
};
