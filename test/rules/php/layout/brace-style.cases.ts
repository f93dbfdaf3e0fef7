import { passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function a()\n{ // phpcs:ignore Some.Thing\n}\n$b = function () { // phpcs:ignore Some.Thing\n};'),
    '<?php\nif ($a) :\n    while ($b) {\n    }\nelse :\nendif;\n',
    {
      code: '<?php\nf(function () { return 1; }, function () { g(); }, new class {});',
      options: { allowOneLineClosures: true },
    },
    '<?php\nclass A\n{\n    function b()\n    {\n        if ($c) { // d\n        } else {\n        }\n    }\n}',
    '<?php\nfunction f(\n    $a\n): int {\n}',
    '<?php\n$a = function () use ($b) {\n};',
    '<?php\nif ($a) { ?>\nb<?php } else /* c */ {\n} ?>',
    '<?php\n$a = new class {\n};',
    {
      code: '<?php\nfunction f($a = [\n    1,\n])\n{\n}',
      unlikePhpcs: "PEAR's sniff takes a default value that spans lines for a split list, and the rules do not.",
    },
    { code: '<?php\nif ($a)\n{\n}\nelse\n{\n}', options: { controls: 'next-line', continuations: 'next-line' } },
    { code: '<?php\nfunction f() {}', options: { allowCollapsed: true } },
    { code: '<?php\nclass A { function f()\n\n{ } }', options: { classes: 'any', functions: 'any' } },
  ],
  invalid: [
    {
      code: '<?php\nf(function () «{» g();\n});',
      options: { allowOneLineClosures: true },
      fixed: '<?php\nf(function () {\n    g();\n});',
    },
    {
      code: '<?php\nclass A «{»\n}',
      fixed: '<?php\nclass A\n{\n}',
      phpcs: ['PEAR.Classes.ClassDeclaration.OpenBraceNewLine', 'PSR2.Classes.ClassDeclaration.OpenBraceNewLine'],
    },
    {
      code: '<?php\nclass A\n\n«{»\n}',
      fixed: '<?php\nclass A\n{\n}',
      phpcs: ['PEAR.Classes.ClassDeclaration.OpenBraceWrongLine', 'PSR2.Classes.ClassDeclaration.OpenBraceWrongLine'],
    },
    { code: '<?php\nfunction f(): int ««{»» // a\n}', fixed: '<?php\nfunction f(): int\n{\n    // a\n}' },
    { code: '<?php\nfunction f()\n// a\n«{»\n}', fixed: null },
    { code: '<?php\nfunction f(\n    $a\n)\n«{»\n}', fixed: '<?php\nfunction f(\n    $a\n) {\n}' },
    {
      code: '<?php\n$a = function ()\n«{»\n};',
      fixed: '<?php\n$a = function () {\n};',
      phpcs: [
        'PEAR.Functions.FunctionDeclaration.BraceOnNewLine',
        'Squiz.Functions.MultiLineFunctionDeclaration.BraceOnNewLine',
      ],
    },
    { code: '<?php\n$a = function ()««{»» f();\n};', fixed: '<?php\n$a = function () {\n    f();\n};' },
    { code: '<?php\nif ($a«){»\n«}«else»{»\n}', fixed: '<?php\nif ($a) {\n} else {\n}' },
    { code: '<?php\nif ($a«)\n{»\n«}\nelseif» ($b«)  {»\n}', fixed: '<?php\nif ($a) {\n} elseif ($b) {\n}' },
    {
      code: '<?php\nif ($a«) // b\n{»\n}',
      fixed: '<?php\nif ($a) { // b\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterCloseParenthesis'],
    },
    {
      code: '<?php\nif ($a) {\n«} // b\nelse» {\n}',
      fixed: null,
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterCloseBrace'],
    },
    {
      code: '<?php\n«try\n{»\n«}\ncatch» (A) {\n«}\nfinally» {\n}',
      fixed: '<?php\ntry {\n} catch (A) {\n} finally {\n}',
    },
    {
      code: '<?php\ndo {\n«}\nwhile» ($a);',
      fixed: '<?php\ndo {\n} while ($a);',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterCloseBrace'],
    },
    {
      code: '<?php\nif ($a) «{» f();\n}',
      fixed: '<?php\nif ($a) {\n    f();\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.NewlineAfterOpenBrace'],
    },
    {
      code: '<?php\nif ($a)«:» f();\nendif;',
      fixed: '<?php\nif ($a):\n    f();\nendif;',
      phpcs: ['Squiz.ControlStructures.ControlSignature.NewlineAfterOpenBrace'],
    },
    {
      code: '<?php\nwhile ($a) «{»}',
      fixed: '<?php\nwhile ($a) {\n}',
      phpcs: ['Squiz.ControlStructures.ControlSignature.NewlineAfterOpenBrace'],
    },
    { code: '<?php\nfunction f()\n«{» // a\n}', fixed: '<?php\nfunction f()\n{\n    // a\n}' },
    {
      code: '<?php\nif ($a) «{» ?>b<?php } ?>',
      fixed: '<?php\nif ($a) {\n    ?>b<?php } ?>',
      phpcs: ['Squiz.ControlStructures.ControlSignature.NewlineAfterOpenBrace'],
    },
    {
      code: '<?php\n$a = new class\n\n«{»\n};',
      fixed: '<?php\n$a = new class\n{\n};',
      phpcs: ['PSR12.Classes.AnonClassDeclaration.OpenBraceLine'],
    },
    {
      code: '<?php\n$a = match ($b«){»\n};',
      fixed: '<?php\n$a = match ($b) {\n};',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterCloseParenthesis'],
    },
    {
      code: '<?php\n$a = new class implements\n    B «{»\n};',
      fixed: '<?php\n$a = new class implements\n    B\n{\n};',
      phpcs: ['PSR12.Classes.AnonClassDeclaration.OpenBraceSameLine'],
    },
    {
      code: '<?php\nif ($a) «{»\n} «else» «{»\n}',
      options: { controls: 'next-line', continuations: 'next-line' },
      fixed: '<?php\nif ($a)\n{\n}\nelse\n{\n}',
      phpcs: [],
    },
    {
      code: '<?php\nclass A\n«{»\n    function b()\n    «{»\n    }\n}',
      options: { classes: 'same-line', functions: 'same-line' },
      fixed: '<?php\nclass A {\n    function b() {\n    }\n}',
      phpcs: [
        'Generic.Classes.OpeningBraceSameLine.BraceOnNewLine',
        'Generic.Functions.OpeningFunctionBraceKernighanRitchie.BraceOnNewLine',
      ],
    },
    {
      code: '<?php\nif ($a)\n    while ($b) {\n    «}\nelse» f();',
      fixed: '<?php\nif ($a)\n    while ($b) {\n    } else f();',
      phpcs: ['Squiz.ControlStructures.ControlSignature.SpaceAfterCloseBrace'],
    },
    { code: '<?php\nclass A\n«{» const B = 1;\n}', fixed: '<?php\nclass A\n{\n    const B = 1;\n}' },
    {
      code: '<?php\nclass A««{»» const B = 1;\n}',
      fixed: '<?php\nclass A {\n    const B = 1;\n}',
      options: { classes: 'same-line' },
    },
    { code: '<?php\nfunction f(\n    $a\n)«{»\n}', fixed: '<?php\nfunction f(\n    $a\n) {\n}' },
    { code: '<?php\nfunction f()  «{»\n}', fixed: '<?php\nfunction f() {\n}', options: { functions: 'same-line' } },
  ],
};
