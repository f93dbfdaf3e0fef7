import { fixes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php\nfinal class A extends B implements C, D\n{\n}',
    '<?php\nclass A implements\n    B,\n    C\n{\n}',
    '<?php\ninterface A extends\n    B,\n    C\n{\n}',
    '<?php\nenum A: int implements B\n{\n}',
  ],
  invalid: [
    fixes('class A\n«extends» B «implements» C\n{\n}', 'class A extends B implements C\n{\n}'),
    fixes('new readonly  «class» {};\nnew readonly\n  «class» {};', 'new readonly class {};\nnew readonly class {};'),
    {
      code: '<?php\nfinal  ««class»»  A  «extends»  «B» implements «C» ,«D» {}',
      fixed: '<?php\nfinal class A extends B implements C, D {}',
    },
    {
      code: '<?php\nabstract\n«class» A\n    «extends» B\n    «implements» C {}',
      fixed: '<?php\nabstract class A extends B implements C {}',
    },
    {
      code: '<?php\nclass A // b\n    «extends» C {}',
      fixed: null,
      phpcs: ['PSR2.Classes.ClassDeclaration.ExtendsLine'],
    },
    {
      code: '<?php\nclass A implements «B»,\n    C, «D» {}',
      fixed: '<?php\nclass A implements\n    B,\n    C,\n    D {}',
      phpcs: [
        'PSR2.Classes.ClassDeclaration.FirstInterfaceSameLine',
        'PSR2.Classes.ClassDeclaration.InterfaceSameLine',
      ],
    },
    {
      code: '<?php\ninterface A extends «B»,\n    C {}',
      fixed: '<?php\ninterface A extends\n    B,\n    C {}',
      phpcs: ['PSR2.Classes.ClassDeclaration.FirstExtendsInterfaceSameLine'],
    },
    {
      code: '<?php\n$a = new class  «extends»  «B» {};',
      fixed: '<?php\n$a = new class extends B {};',
      phpcs: [
        'PSR12.Classes.AnonClassDeclaration.SpaceAfterKeyword',
        'PSR12.Classes.AnonClassDeclaration.SpaceBeforeExtends',
        'PSR12.Classes.AnonClassDeclaration.SpaceBeforeName',
      ],
    },
    {
      code: '<?php\n«class»\nA «extends» B {}',
      fixed: '<?php\nclass A extends B {}',
      phpcs: ['PSR2.Classes.ClassDeclaration.SpaceAfterKeyword', 'PSR2.Classes.ClassDeclaration.ExtendsLine'],
    },
    {
      code: '<?php\nclass A implements\n\n    «B»\n{\n}',
      unlikePhpcs: 'PHP_CodeSniffer checks the indent of the interface only once the blank line is gone.',
      fixed: '<?php\nclass A implements\n    B\n{\n}',
      phpcs: ['PSR2.Classes.ClassDeclaration.FirstInterfaceSameLine'],
    },
    {
      code: '<?php\nfinal\n    «class» A {}',
      fixed: '<?php\nfinal class A {}',
      phpcs: ['PSR2.Classes.ClassDeclaration.NewlineBeforeKeyword'],
    },
    { code: '<?php\nclass A extends B  «implements» C {}', fixed: '<?php\nclass A extends B implements C {}' },
    { code: '<?php\ninterface A extends\n    B, «C» {}', fixed: '<?php\ninterface A extends\n    B,\n    C {}' },
    {
      code: '<?php\n$a = new class ()  «extends» B  «implements» «C» ,«D» {};',
      fixed: '<?php\n$a = new class () extends B implements C, D {};',
    },
    {
      code: '<?php\n$a = new class\n    «extends» B\n    «implements» C {};',
      unlikePhpcs: 'The line break after `class` is one fault, which PHP_CodeSniffer reports on both lines.',
      fixed: '<?php\n$a = new class extends B implements C {};',
    },
    {
      code: '<?php\n$a = new class implements «B»,\n    C, «D»\n{};',
      fixed: '<?php\n$a = new class implements\n    B,\n    C,\n    D\n{};',
    },
  ],
};
