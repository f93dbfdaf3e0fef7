export default {
  valid: [
    '<?php\nif ($a) {\n    while ($b) {\n    }\n}\n// done\n\nf();\nfunction g() {}',
    '<p>\n<?php\nif ($a) {\n}\n?>\n<p>',
    { code: '<?php\nfunction f() {\n    g();\n    if ($a) {\n    }\n}', options: { topLevelOnly: true } },
    { code: '<?php\nf();\nif ($a) {\n}', options: { minLines: 3 } },
  ],
  invalid: [
    {
      code: '<?php\nf();\n// why\n«if» ($a) {\n«}» // end\ng();',
      fixed: '<?php\nf();\n\n// why\nif ($a) {\n} // end\n\ng();',
    },
    {
      code: '<?php\nclass A {\n    public $b;\n    «public» function c() {}\n}',
      options: { functions: true },
      fixed: '<?php\nclass A {\n    public $b;\n\n    public function c() {}\n}',
    },
  ],
};
