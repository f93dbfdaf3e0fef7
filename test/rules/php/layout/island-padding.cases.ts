export default {
  valid: [
    '<p><?php a(); ?><?= $a; ?></p>',
    '<p><?php a(); // b ?></p>',
    {
      code: '<?php\ta(); ?>',
      unlikePhpcs: 'Version 4 measures this tab. Version 3, which WordPress runs on, does not.',
    },
    { code: '<?=\t$a;\t?>', tabWidth: 0 },
    '<?php\n\na();\n\n?>\n<p>',
    '<?php if ($a) { ?>\n<?php\n\n} // a\n\n?>\n<?php a(); ?>',
    '<?php a(); ?>\n<?php\nb();\n\n?>\n<p>',
  ],
  invalid: [
    { code: '<p>«<?php»\t a(); ?></p>', fixed: '<p><?php a(); ?></p>' },
    { code: '<p>«<?php»  a();«?>»</p>', fixed: '<p><?php a(); ?></p>' },
    { code: '<p>«<?=»$a;   «?>»</p>', fixed: '<p><?= $a; ?></p>' },
    { code: '<p><?php a(); // b«?>»</p>', fixed: '<p><?php a(); // b ?></p>' },
    { code: '<p><?php a(); // b  «?>»</p>', fixed: '<p><?php a(); // b ?></p>' },
    {
      code: '<?php a(); ?>\n<?php\n«\n»\nb();\n\n«\n»?>\n<?php c(); ?>',
      fixed: '<?php a(); ?>\n<?php\nb();\n?>\n<?php c(); ?>',
    },
  ],
};
