export default {
  valid: ['<?php A::SELF;'],
  invalid: [
    {
      code: '<?php class A extends B { function f() { SELF::a(); Parent::b(); STATIC::c(); } }',
      fixed: '<?php class A extends B { function f() { self::a(); parent::b(); static::c(); } }',
    },
  ],
};
