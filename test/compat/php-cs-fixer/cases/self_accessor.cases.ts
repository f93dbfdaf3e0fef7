export default {
  valid: ['<?php\nclass A { public A $a; function f() { fn () => new A; } }\n'],
  invalid: [
    {
      code: '<?php\ninterface A { function f(A $a); }\n',
      withoutFix: true,
      fixed: '<?php\ninterface A { function f(self $a); }\n',
    },
  ],
};
