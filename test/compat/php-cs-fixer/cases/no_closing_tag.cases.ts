export default {
  valid: ['<?php\na(); ?>x<?php b(); ?>', '<?php\na(); ?>\n\n'],
  invalid: [{ with: { single_blank_line_at_eof: true }, code: '<?php\na()\n?>\n', fixed: '<?php\na();\n' }],
};
