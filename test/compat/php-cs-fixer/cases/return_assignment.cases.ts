export default {
  valid: [
    '<?php function f(&$b) { $a = 1; return $a; } function g() { if ($b) $a = 1; return $a; } function h() { try { $a = 1; return $a; } finally { f($a); } } function i() { $a .= 1; return $a; }',
  ],
  invalid: [
    {
      code: '<?php function f() { $a = g(); return $a; }',
      fixed: '<?php function f() { return g(); }',
      withoutFix: true,
    },
  ],
};
