export default {
  valid: ['<?php function f () {} echo (1) . 2;'],
  invalid: [{ code: '<?php f (1); $a->b (); array (); echo (1);', fixed: '<?php f(1); $a->b(); array(); echo(1);' }],
};
