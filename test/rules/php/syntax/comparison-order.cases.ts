export default {
  valid: ['<?php $a === 1; 1 < $a; A === 1; 1 === ($a + 1); false === $a = f();'],
  invalid: [
    { code: '<?php null «===» f(); A::B «!=» $a;', fixed: '<?php f() === null; $a != A::B;' },
    { options: { ordering: 'left' }, code: '<?php $a->b «<=» -1;', fixed: '<?php -1 >= $a->b;' },
    { code: '<?php A::B «===» f();', fixed: null },
  ],
};
