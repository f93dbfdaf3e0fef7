export default {
  valid: ['<?php\n\t$a = "b\tc{$d[\t1]}";\n\t\n\t/*\n\t * a\n\t */', '<p>\ta</p><?php\ta();'],
  invalid: [
    {
      code: '<?php\n\t$a«\t»= 1;\t// b\tc',
      fixed: '<?php\n\t$a  = 1;    // b    c',
      phpcs: ['Universal.WhiteSpace.DisallowInlineTabs.NonIndentTabsUsed'],
    },
    { code: '<?php\n/**\n * @var«\t»int\n */', fixed: '<?php\n/**\n * @var int\n */' },
    { code: "<?php\na('\t',«\t»'\t');", fixed: "<?php\na('\t',  '\t');" },
  ],
};
