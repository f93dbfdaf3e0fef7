export default {
  valid: [
    '<?php\nif ($a) {\n    f();\n}',
    "<?php\n$a = 'b\n\tc';",
    '<?php\n$a = <<<T\n\tb\n\tT;',
    '<?php\n$a\t= 1;',
    { code: '<?php\n/**\n * A\n */\nif ($a) {\n\t  f();\n}', options: { use: 'tabs' } },
    { code: '<?php\nf(1,\n\t      2);', options: { use: 'tabs', allowAlignment: true } },
    { code: '<?php\n?>\n\t<p>', options: { output: false } },
  ],
  invalid: [
    {
      code: 'f(\n«  »a,\n b)',
      language: 'text',
      options: { use: 'tabs', allowPartial: false, literals: true },
      fixed: null,
    },
    {
      code: '<?php\nif ($a) {\n«\t»f();\n«  \t»g();\n}',
      fixed: '<?php\nif ($a) {\n    f();\n    g();\n}',
      phpcs: ['Generic.WhiteSpace.DisallowTabIndent.TabsUsed', 'Generic.WhiteSpace.DisallowTabIndent.TabsUsed'],
    },
    {
      code: '<?php\n/*\n«\t »* a\n */',
      fixed: '<?php\n/*\n     * a\n */',
      phpcs: ['Generic.WhiteSpace.DisallowTabIndent.TabsUsed'],
    },
    { code: '<?php\n?>\n«\t»<p>', fixed: null, phpcs: ['Generic.WhiteSpace.DisallowTabIndent.TabsUsed'] },
    {
      code: '<?php\n$ab«\t»= 1;\t// c\td',
      options: { insideLines: true },
      fixed: '<?php\n$ab = 1;    // c\td',
      phpcs: ['Generic.WhiteSpace.DisallowTabIndent.NonIndentTabsUsed'],
    },
    {
      code: '<?php\n/**\n * @var«\t»int\n * a«\t»b\n */',
      options: { insideLines: true },
      fixed: null,
      phpcs: [
        'Generic.WhiteSpace.DisallowTabIndent.NonIndentTabsUsed',
        'Generic.WhiteSpace.DisallowTabIndent.NonIndentTabsUsed',
      ],
    },
    {
      code: '<?php\nif ($a) {\n«    »f();\n« \t»g();\n«\t     »h();\n}',
      options: { use: 'tabs' },
      fixed: '<?php\nif ($a) {\n\tf();\n\tg();\n\t\t h();\n}',
    },
    {
      code: '<?php\nif ($a) {\n«\t»f();\n}',
      tabWidth: 2,
      fixed: '<?php\nif ($a) {\n  f();\n}',
      phpcs: ['Generic.WhiteSpace.DisallowTabIndent.TabsUsed'],
    },
    {
      code: 'function f() {\n«    »g();\n}',
      options: { use: 'tabs', literals: true },
      language: 'text',
      fixed: null,
    },
  ],
};
