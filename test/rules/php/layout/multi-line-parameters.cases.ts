export default {
  valid: [
    '<?php\nfunction f(\n    $a,\n    #[B]\n    $c,\n) {\n}',
    '<?php\nfunction f($a = [\n    1,\n], $b = 2) {\n}',
    '<?php\n$a = function ($b, $c) use (\n    $d\n) {\n};',
    '<?php\nfunction\nf($a) {}',
  ],
  invalid: [
    {
      code: '<?php\nfunction f(«$a»,\n    $b, «$c»«)» {\n}',
      fixed: '<?php\nfunction f(\n    $a,\n    $b,\n    $c\n) {\n}',
    },
    {
      code: '<?php\nfunction f(\n    $a,\n«\n»    $b\n) {\n}',
      fixed: '<?php\nfunction f(\n    $a,\n    $b\n) {\n}',
      phpcs: ['Squiz.Functions.MultiLineFunctionDeclaration.EmptyLine', 'PEAR.Functions.FunctionDeclaration.EmptyLine'],
    },
    {
      code: '<?php\n$a = function () use («$b»,\n    &$c«)» {\n};',
      fixed: '<?php\n$a = function () use (\n    $b,\n    &$c\n) {\n};',
    },
    {
      code: '<?php\n$a = fn («$b»,\n    $c«)» => 1;',
      options: { arrowFunctions: true },
      fixed: '<?php\n$a = fn (\n    $b,\n    $c\n) => 1;',
      phpcs: [],
    },
  ],
};
