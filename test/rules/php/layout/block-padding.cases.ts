export default {
  valid: [
    '<?php\nif ($a) { // b\n    f();\n}',
    '<?php\nfunction f()\n{\n\n    g();\n}',
    '<?php\nif ($a) {\n\n    function f()\n    {\n    }\n\n}',
    { code: '<?php\nclass A\n{\n\n}', options: { start: [], end: [] } },
  ],
  invalid: [
    {
      code: '<?php\nif ($a) «{\n\n\n»    f();\n«\n»}',
      fixed: '<?php\nif ($a) {\n    f();\n}',
      phpcs: [
        'Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpen',
        'WordPress.WhiteSpace.ControlStructureSpacing.BlankLineAfterStart',
        'Squiz.WhiteSpace.ControlStructureSpacing.SpacingBeforeClose',
        'WordPress.WhiteSpace.ControlStructureSpacing.BlankLineBeforeEnd',
      ],
    },
    {
      code: '<?php\nif ($a) «{ // b\n\n»    // c\n}',
      fixed: '<?php\nif ($a) { // b\n    // c\n}',
      phpcs: ['Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpen'],
    },
    {
      code: '<?php\nclass A\n«{\n\n»    const B = 1;\n\n«}»',
      fixed: '<?php\nclass A\n{\n    const B = 1;\n}',
      phpcs: ['PSR12.Classes.OpeningBraceSpace.Found', 'PSR2.Classes.ClassDeclaration.CloseBraceAfterBody'],
    },
    {
      code: '<?php\nfunction f()\n{\n    g(); // h\n\n«}»',
      fixed: '<?php\nfunction f()\n{\n    g(); // h\n}',
      phpcs: ['PSR2.Methods.FunctionClosingBrace.SpacingBeforeClose'],
    },
    {
      code: '<?php\n$a = function () {\n\n«}»;',
      fixed: '<?php\n$a = function () {\n};',
      phpcs: ['PSR2.Methods.FunctionClosingBrace.SpacingBeforeClose'],
    },
    {
      code: '<?php\nif ($a) «{ ?>\n»\n<p><?php }',
      fixed: null,
      phpcs: ['Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpen'],
    },
    {
      code: '<?php\nclass A\n«{\n\n»}',
      fixed: '<?php\nclass A\n{\n}',
      phpcs: ['PSR12.Classes.OpeningBraceSpace.Found'],
    },
    {
      code: '<?php\nforeach ($a as $b)«:\n\n»    f();\nendforeach;',
      fixed: '<?php\nforeach ($a as $b):\n    f();\nendforeach;',
      phpcs: [
        'Squiz.WhiteSpace.ControlStructureSpacing.SpacingAfterOpen',
        'WordPress.WhiteSpace.ControlStructureSpacing.BlankLineAfterStart',
      ],
    },
    {
      code: '<?php\nfunction f()\n«{\n\n»    g();\n}',
      options: { start: ['functions'] },
      fixed: '<?php\nfunction f()\n{\n    g();\n}',
      phpcs: ['Squiz.WhiteSpace.FunctionOpeningBraceSpace.SpacingAfter'],
    },
    {
      code: '<?php\n$a = new class «{\n\n»    const B = 1;\n\n«}»;',
      fixed: '<?php\n$a = new class {\n    const B = 1;\n};',
    },
  ],
};
