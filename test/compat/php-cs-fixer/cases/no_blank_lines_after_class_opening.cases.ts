export default {
  valid: ['<?php\n$a = new class(function () {\n    b();\n}) {\n\n    use C; };', '<?php\nclass A { // why\n\n}'],
  invalid: [{ code: '<?php\ntrait A\n{\n\n    // why\n}', fixed: '<?php\ntrait A\n{\n    // why\n}' }],
};
