export default {
  valid: [
    '<?php\n    a();\n?>\n<p>',
    '<?php a(); ?>\n<p>\n\t<?php\n\tb();\n\t?>\n</p>',
    '<?php if ($a) { ?>\n\t<?php\n}\n?>\n<p>',
    { code: '<?php a(); ?>\n        <?php\n        b();\n', options: { size: 8 } },
  ],
  invalid: [
    { code: '<?php a(); ?>\n\t<?php\n\t\t«b»();\n\t?>\n<p>', fixed: '<?php a(); ?>\n\t<?php\n\tb();\n\t?>\n<p>' },
    { code: '<?php a(); ?>\n<p>\n\n\t\t«<?php»\n\t\tb();\n', fixed: null },
  ],
};
