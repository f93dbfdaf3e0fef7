export default {
  valid: ['<?php\na(); \n/*\n \n*/\n'],
  invalid: [{ code: '<?php\na();\n  \nb();\n', fixed: '<?php\na();\n\nb();\n' }],
};
