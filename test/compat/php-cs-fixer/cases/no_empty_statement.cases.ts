export default {
  valid: [
    '<?php while (f()); for (;;) {}',
    '<?php function f(): int {}; enum A: int {};',
    '<?php switch ($a) { case 1: {}; }',
  ],
  invalid: [{ code: '<?php f();; class A {}; if ($a) {};', fixed: '<?php f(); class A {} if ($a) {}' }],
};
