export default {
  valid: [
    {
      code: '<?php\nf(function () { return 1; }, function () { g(); }, new class {});',
      options: { allowOneLineClosures: true },
    },
    '<?php\nfor ($i = 0; $i < 1; $i++) {\n}',
    '<?php\nf(); ?><b><?php g(); ?>',
    '<?php\nf(); // g();',
    '<?php\nfor (; f(););',
    {
      code: '<?php\ninterface A\n{\n    public int $b { get; set; }\n}',
      unlikePhpcs: 'It cannot read property hooks.',
    },
    '<?php\ndo {\n} while ($a);',
    '<?php\n/** A */ function a() {}',
  ],
  invalid: [
    { code: '<?php \na(); «if» ($a) { b(); }', options: { anyCode: true }, fixed: '<?php \na();\nif ($a) { b(); }' },
    {
      code: '<?php\nf(); «g();» «h();»',
      fixed: '<?php\nf();\ng();\nh();',
      phpcs: [
        'Generic.Formatting.DisallowMultipleStatements.SameLine',
        'Generic.Formatting.DisallowMultipleStatements.SameLine',
      ],
    },
    {
      code: '<?php\nif ($a) {\n    f();«g();» // h\n}',
      fixed: '<?php\nif ($a) {\n    f();\n    g(); // h\n}',
      phpcs: ['Generic.Formatting.DisallowMultipleStatements.SameLine'],
    },
    { code: '<?php\nf();«;»', fixed: '<?php\nf();', phpcs: ['Generic.Formatting.DisallowMultipleStatements.SameLine'] },
    { code: '<?php\nif ($a) {\n} «f»();', fixed: '<?php\nif ($a) {\n}\nf();', phpcs: [] },
    {
      code: '<?php\nclass A\n{\n    /**\n     */ «public» function b() {}\n}',
      fixed: '<?php\nclass A\n{\n    /**\n     */\n    public function b() {}\n}',
      phpcs: [],
    },
  ],
};
