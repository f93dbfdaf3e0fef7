export default {
  valid: ['<?php function f(int $a) {}'],
  invalid: [
    {
      code: '<?php class A { public int   $a; function f(array$b) {} }',
      fixed: '<?php class A { public int $a; function f(array $b) {} }',
    },
  ],
};
