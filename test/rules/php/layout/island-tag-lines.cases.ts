export default {
  valid: [
    '<p><?php a();\nb(); ?></p>',
    '<?php a(); ?>\n\t<?php\n\tb();\n\t?>\n<p>',
    '<?php a(); ?>\n<p><?php b();\nc(); ?>\n',
  ],
  invalid: [
    {
      code: '<?php a(); ?>\n\t«<?php» b();\n\tc(); «?>»\n<p>',
      fixed: '<?php a(); ?>\n\t<?php\n\tb();\n\tc();\n\t?>\n<p>',
    },
    { code: '<?php a(); ?>\n<p>«<?php»\nb();\n«?>»</p>', fixed: '<?php a(); ?>\n<p><?php\nb();\n?>\n</p>' },
    { code: '<?php a(); ?>  «<?php»\nb();\n«?>» <p>', fixed: null },
    { code: '<?php a(); ?>\n«<?=» $b .\n$c; // d «?>»\n<p>', fixed: '<?php a(); ?>\n<?=\n$b .\n$c; // d \n?>\n<p>' },
    { code: '<?php a(); ?>\n«<?php» b();\n', fixed: '<?php a(); ?>\n<?php\nb();\n' },
  ],
};
