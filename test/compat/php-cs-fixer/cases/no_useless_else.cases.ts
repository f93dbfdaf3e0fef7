export default {
  valid: [
    '<?php if ($a) { f(); } elseif ($b) { return; } else { g(); }',
    '<?php if ($a): return; else: f(); endif;',
    '<?php if ($a) { if ($b) {} return; } else { f(); }',
    '<?php if ($a) { return; } else { function f() {} }',
  ],
  invalid: [
    {
      code: '<?php if ($a) {return;} elseif ($b) {throw $c;}else{f();}',
      fixed: '<?php if ($a) {return;} elseif ($b) {throw $c;}f();',
    },
    { code: '<?php if ($a) {f();}else{}', fixed: '<?php if ($a) {f();}' },
  ],
};
