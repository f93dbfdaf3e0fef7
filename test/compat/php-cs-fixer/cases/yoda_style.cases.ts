export default {
  valid: [
    '<?php $a[0] % 2 == 0; $a->b[0]() == 1; $a->$b == 1;',
    '<?php $a < 1; ($a & 1) == 1; $a == [1]; $a == static::B; A == 1;',
    { options: { equal: false, identical: false, less_and_greater: false }, code: '<?php false === $a = f();' },
  ],
  invalid: [
    {
      code: '<?php f($a == -1) !== null; $a + 1 != 2; $a === B::C; $a == [];',
      fixed: '<?php null !== f(-1 == $a); 2 != $a + 1; B::C === $a; [] == $a;',
    },
    {
      options: { equal: false, identical: false, less_and_greater: false },
      code: '<?php 1 < $a; null === f(); A >= $b;',
      fixed: '<?php $a > 1; f() === null; $b <= A;',
    },
    { code: '<?php f() === A::B;', withoutFix: true, fixed: '<?php A::B === f();' },
  ],
};
