export default {
  valid: [
    { code: '<main>\n<?php print $a and f(); ?>\n</main>\n', options: { use: 'in-templates' } },

    '<?php echo $a ?>',
    { code: '<?= $a ?><?= $a["b"]->c; ?>', options: { use: 'for-variables' } },
    { code: '<?php echo $a; ?>', options: { use: 'in-templates' } },
    { code: '<main>\n<?php echo $a; f(); ?>\n<?php echo $a, $b ?>\n</main>\n', options: { use: 'in-templates' } },
    { code: '<main>\n<?php echo $a ?>\n</main>\n', options: { use: 'in-templates' }, phpVersion: 503 },
  ],
  invalid: [
    { code: '<main>\n«<?php print» $a . $b; ?>\n</main>\n', options: { use: 'in-templates' }, fixed: null },

    {
      code: '«<?=»$a?>\n«<?=» $b; ?>«<?=» $c // why ?>',
      fixed: '<?php echo $a; ?>\n<?php echo $b; ?><?php echo $c; // why ?>',
    },
    { code: '«<?=» f($a) ?>', options: { use: 'for-variables' }, fixed: '<?php echo f($a); ?>', phpcs: [] },
    {
      code: '<main>\n«<?php echo» $a; ?>\n</main>\n',
      options: { use: 'in-templates' },
      fixed: '<main>\n<?= $a; ?>\n</main>\n',
    },
  ],
};
