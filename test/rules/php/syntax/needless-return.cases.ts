export default {
  valid: ['<?php function f() { return 1; } function g() { if ($a) return; }'],
  invalid: [
    {
      code: '<?php function f() {\n    g(); // last\n\n    «return»;\n}',
      fixed: '<?php function f() {\n    g(); // last\n}',
    },
  ],
};
