export default {
  valid: ['<?php\nfinal class A { function f(): static { function () { static::g(); }; } }\n'],
  invalid: [
    {
      code: '<?php\nfinal class A { function f() { static::g(new static, $a instanceof static); } }\n',
      fixed: '<?php\nfinal class A { function f() { self::g(new self, $a instanceof self); } }\n',
    },
  ],
};
