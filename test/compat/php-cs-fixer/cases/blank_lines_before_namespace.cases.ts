export default {
  valid: [{ options: { min_line_breaks: 1, max_line_breaks: 2 }, code: '<?php\nnamespace A;' }],
  invalid: [
    { code: '<?php namespace A;', fixed: '<?php\n\nnamespace A;' },
    { code: '<?php\n// why\n\n\nnamespace A;', fixed: '<?php\n// why\n\nnamespace A;' },
  ],
};
