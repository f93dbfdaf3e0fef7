export default {
  valid: ['<?php\nfor (;;) { a(); } if ($a): b(); endif; ?>', '<?php\nfor (f(function () { a(); b(); });;) {}'],
  invalid: [{ code: '<?php\na(); /* then */ if ($a) {\n}', fixed: '<?php\na();\n/* then */ if ($a) {\n}' }],
};
