export default {
  valid: ['<?php a();', '<?php a();\n?>\nx'],
  invalid: [{ code: '<?php a();\n', fixed: '<?php\na();\n' }],
};
