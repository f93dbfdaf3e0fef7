export default {
  valid: ['<?php static function () {}; fn () => $this; function () { include $a; };'],
  invalid: [{ code: '<?php «function» () { new class { function f() { $this; } }; };', fixed: null }],
};
