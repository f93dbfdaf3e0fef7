export default {
  valid: ['<?php function f() { if ($a) { return; } }', '<?php function f() { return null; }', '<?php return;'],
  invalid: [{ code: '<?php function f() { g(); return; }', fixed: '<?php function f() { g();  }' }],
};
