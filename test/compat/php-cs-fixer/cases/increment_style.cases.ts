export default {
  valid: ['<?php $a = $b++; for (;; $i++, $j++) {}', '<?php switch ($a) { case 1: $b++; }'],
  invalid: [
    {
      code: '<?php $a++; if ($a) $b->c[1]--; for (;; $i++) {}',
      fixed: '<?php ++$a; if ($a) --$b->c[1]; for (;; ++$i) {}',
    },
    { options: { style: 'post' }, code: '<?php ++$a; for (;; --A::$i) {}', fixed: '<?php $a++; for (;; A::$i--) {}' },
  ],
};
