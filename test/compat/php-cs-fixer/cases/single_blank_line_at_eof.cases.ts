export default {
  valid: ['<?php\na(); ?>', '<?php\na(); ?>\nx\n\n'],
  invalid: [
    { code: '<?php\na(); // why', fixed: '<?php\na(); // why\n' },
    { code: '<?php\na();\n\n\n', fixed: '<?php\na();\n' },
  ],
};
