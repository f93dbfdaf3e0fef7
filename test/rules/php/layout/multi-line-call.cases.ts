const BELOW_NAME = 'A parenthesis below its name is one fault. PHP_CodeSniffer also takes the call for a split one.';

export default {
  valid: [
    '<?php\nlater(1, function () {\n    go();\n}, 2,\n    3);',
    '<?php\nshow(match ($a) {\n    1 => 2,\n},\n    3);',
    '<?php\nf(\n    $a,\n    $b,\n);',
    '<?php\nf($a, function () {\n}, [\n]);',
    '<?php\nf( // a\n    $b\n);',
    { code: '<?php\nf(\n    $a, $b\n);', options: { allowSharedLines: true } },
    { code: '<?php\nf\n($a\n);', unlikePhpcs: BELOW_NAME },
  ],
  invalid: [
    {
      code: '<?php\nf(«[»\n    1,\n]«)»;',
      options: { splitBy: 'lines' },
      fixed: '<?php\nf(\n    [\n        1,\n    ]\n);',
    },
    { code: '<?php\nf(«$a»,\n    $b, «$c»«)»;', fixed: '<?php\nf(\n    $a,\n    $b,\n    $c\n);' },
    { code: '<?php\nf(\n\n    «$a»,\n«\n»    $b\n«\n»);', fixed: '<?php\nf(\n    $a,\n    $b\n);' },
    {
      code: '<?php\nf(«$a», // b\n    $c // d\n);',
      fixed: '<?php\nf(\n    $a, // b\n    $c // d\n);',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.ContentAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.ContentAfterOpenBracket',
      ],
    },
    {
      code: '<?php\nnew A(\n    b: 1, «c»: 2\n);',
      fixed: '<?php\nnew A(\n    b: 1,\n    c: 2\n);',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.MultipleArguments',
        'PSR2.Methods.FunctionCallSignature.MultipleArguments',
      ],
    },
    { code: '<?php\nf(«g»(«1»,\n    2«)»,\n    3«)»;', fixed: '<?php\nf(\n    g(\n    1,\n        2\n),\n    3\n);' },
    {
      code: "<?php\nf(«$a», «[»\n    1,\n],\n    'b\nc'«)»;",
      fixed: "<?php\nf(\n    $a,\n    [\n        1,\n    ],\n    'b\nc'\n);",
    },
    { code: '<?php\nf\n«(»$a, $b);', unlikePhpcs: BELOW_NAME, fixed: null },
    { code: '<?php\n$a = new class («1»,\n    2«)» {\n};', fixed: '<?php\n$a = new class (\n    1,\n    2\n) {\n};' },
    {
      code: '<?php\nf\n«(»);',
      unlikePhpcs: BELOW_NAME,
      fixed: null,
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.CloseBracketLine',
        'PSR2.Methods.FunctionCallSignature.CloseBracketLine',
      ],
    },
    {
      code: '<?php\n$a = new class (\n    1, «2»,\n«\n»    3\n) {\n};',
      fixed: '<?php\n$a = new class (\n    1,\n    2,\n    3\n) {\n};',
    },
  ],
};
