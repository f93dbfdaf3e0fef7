export default {
  valid: ['<?php\n$a = 1;\n?>\n<main>\n<p><?= $a ?></p>\n</main>\n', '<p>\n<?php\nfirst();\nsecond();\nthird();\n?>'],
  invalid: [
    {
      code: '<main class="wide">\n«<?php»\n  f();\n?>\n</main>\n',
      fixed: '<main class="wide">\n<?php f(); ?>\n</main>\n',
    },
    { code: '<main class="wide page">\n«<?php» f();\ng(); ?>\n</main>\n', fixed: null },
  ],
};
