export default {
  valid: ['<?php\na();\n  \n/* a \n */ ?> \n'],
  invalid: [{ code: '<?php\na(); \n// why \n', fixed: '<?php\na();\n// why\n' }],
};
