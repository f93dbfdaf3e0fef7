export default {
  valid: ['<?php switch ($a) { case TRUE; }', '<?php A::NULL; \\TRUE;'],
  invalid: [
    { code: '<?php f(TRUE, Null);', fixed: '<?php f(true, null);' },
    { options: { case: 'upper' }, code: '<?php f(true);', fixed: '<?php f(TRUE);' },
  ],
};
