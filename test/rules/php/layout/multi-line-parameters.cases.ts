export default {
  valid: [
    '<?php\nfunction f(\n    $a,\n    #[B]\n    $c,\n) {\n}',
    {
      code: '<?php\nfunction f($a = [\n    1,\n], $b = 2) {\n}',
      unlikePhpcs: "PEAR's sniff takes a default value that spans lines for a split list, and the rules do not.",
    },
    {
      code: '<?php\n$a = function ($b, $c) use (\n    $d\n) {\n};',
      unlikePhpcs: 'PHP_CodeSniffer wants the parameters split too, although PSR-12 allows this form.',
    },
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
      phpcs: ['PEAR.Functions.FunctionDeclaration.EmptyLine', 'Squiz.Functions.MultiLineFunctionDeclaration.EmptyLine'],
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
    { code: '<?php\nfunction\nf«(»$a, $b) {}', fixed: null },
    {
      code: '<?php\n$a = function () use (\n    $b, «$c»\n) {\n};',
      fixed: '<?php\n$a = function () use (\n    $b,\n    $c\n) {\n};',
    },
  ],
  onlyPhpcsReports: {
    'PEAR.Functions.FunctionDeclaration.BraceOnSameLine':
      'Where the parameters are below `function`, the brace is checked once they are joined to it.',
  },
};
