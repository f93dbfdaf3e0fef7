export default {
  valid: ['<?php SELF::LIST; $a->PRINT; TRUE;'],
  invalid: [
    {
      code: '<?php FUNCTION f(ARRAY $a) { RETURN $a AND A::CLASS; }',
      fixed: '<?php function f(array $a) { return $a and A::class; }',
    },
  ],
};
