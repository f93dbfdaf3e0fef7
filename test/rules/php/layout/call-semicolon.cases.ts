export default {
  valid: ['<?php\nf();', '<?php\n$a = f() . $b ;', '<?php\nf() /* a */ ;', '<?php\n$a = ($b) ;'],
  invalid: [
    {
      code: '<?php\nf(«)» ;',
      fixed: '<?php\nf();',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceAfterCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterCloseBracket',
      ],
    },
    { code: '<?php\n$a\n    ->b(«)»\n;', fixed: '<?php\n$a\n    ->b();' },
    { code: '<?php\nunset($a«)» ;', fixed: '<?php\nunset($a);' },
  ],
};
