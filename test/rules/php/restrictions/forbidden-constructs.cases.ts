const banned = (construct, code) => ({ code: `<?php ${code}`, options: { [construct]: true }, fixed: null });

export default {
  valid: [
    { code: '#!/usr/bin/env php\n<?php f(); ?>\n', options: { inlineHtml: true } },
    '<?php goto a; a: eval(`ls`); function f() { return $a ? 1 : 2; }',
    {
      code: '<?php __halt_compiler(); data',
      unlikePhpcs: { 'Generic.Files.InlineHTML': 'It takes the data for HTML.' },
      options: { haltCompiler: true },
      path: 'install/unpack.php',
    },
    {
      code: '<?php class A { const B = 1; function f(?int $a) { $this->define($a ?? 1); } }',
      options: { globalConst: true, globalFunction: true, define: true, ternary: true },
    },
    { code: '<?php function __autoload() {} $f = function () {};', options: { globalFunction: true } },
  ],
  invalid: [
    {
      code: '<?php f(); ?>\n«<p>»\n<?php g(); ?></p>',
      options: { inlineHtml: true },
      fixed: null,
      phpcs: ['Generic.Files.InlineHTML.Found'],
    },
    { code: '<?php f(); ?>\n«»\n', options: { inlineHtml: true }, fixed: null },
    banned('newByReference', '$a =«&» new A(); $b = $c & new B(); $d = &$a;'),
    banned('backticks', '$a = «`»ls`;'),
    {
      ...banned('callTimeReference', 'f(«&»$a); $b = &$c;'),
      phpcs: ['Generic.Functions.CallTimePassByReference.NotAllowed'],
    },
    banned('define', '«\\define»("A", 1);'),
    banned('eval', '«eval»($a);'),
    banned('globalConst', '«const» A = 1;'),
    {
      ...banned('globalFunction', 'function «f»() {} if ($a) { function «g»() {} }'),
      phpcs: ['Squiz.Functions.GlobalFunction.Found'],
    },
    banned('goto', '«goto» a; «a»: f();'),
    {
      ...banned('haltCompiler', '«__halt_compiler»(); data'),
      unlikePhpcs: { 'Generic.Files.InlineHTML': 'It takes the data for HTML.' },
    },
    banned('heredoc', "echo «<<<»'A'\nb\nA;\n"),
    banned('innerFunction', 'function f() { function «g»() {} }'),
    banned('requestArray', 'echo «$_REQUEST»["a"];'),
    banned('ternary', '$a = $b «?» 1 : ($c «?»: 2);'),
    {
      ...banned('shortTernary', '$a = $b ? 1 : ($c «?» : 2);'),
      phpcs: ['Universal.Operators.DisallowShortTernary.Found'],
    },
    {
      ...banned('bracedNamespace', '«namespace» A {}'),
      phpcs: ['Universal.Namespaces.DisallowCurlyBraceSyntax.Forbidden'],
    },
    {
      ...banned('unnamedNamespace', 'namespace A {} «namespace» {}'),
      phpcs: ['Universal.Namespaces.DisallowDeclarationWithoutName.Forbidden'],
    },
    { ...banned('unsetCast', 'f(«(unset)» $a);'), phpcs: ['WordPress.PHP.TypeCasts.UnsetFound'] },
  ],
};
