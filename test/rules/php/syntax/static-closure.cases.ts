export default {
  valid: [
    {
      code: '<?php static function () {}; fn () => $this; function () { include $a; };',
      unlikePhpcs: { 'SlevomatCodingStandard.Functions.StaticClosure': 'An included file may use `$this`.' },
    },
  ],
  invalid: [
    { code: '<?php $f = «function» () {};\n$g = «fn» () => 1;', fixed: null },
    { code: '<?php Closure::bind(«function» () {}, $a);', fixed: null },
    { code: '<?php «function» () { new class { function f() { $this; } }; };', fixed: null },
  ],
};
