export default {
  valid: ['<?php\nnamespace A { }', { options: { namespaces: true }, code: '<?php\nnamespace A { }\nnamespace B { }' }],
  invalid: [
    { code: '<?php\nswitch ($a) { case 1: {b();} }', fixed: '<?php\nswitch ($a) { case 1: b(); }' },
    { options: { namespaces: true }, code: '<?php\nnamespace A {\na();\n}', fixed: '<?php\nnamespace A;\na();\n' },
    { code: '<?php\nuse A\\{B};', fixed: '<?php\nuse A\\B;' },
  ],
};
