export default {
  valid: [
    '<?php\nfinal class A extends B implements C, D\n{\n}',
    '<?php\nclass A implements\n    B,\n    C\n{\n}',
    '<?php\ninterface A extends\n    B,\n    C\n{\n}',
    '<?php\nenum A: int implements B\n{\n}',
  ],
  invalid: [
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
        'PSR12.Classes.AnonClassDeclaration.SpaceBeforeName',
      ],
    },
    {
      code: '<?php\n«class»\nA «extends» B {}',
      fixed: '<?php\nclass A extends B {}',
      phpcs: ['PSR2.Classes.ClassDeclaration.SpaceAfterKeyword', 'PSR2.Classes.ClassDeclaration.ExtendsLine'],
    },
    {
      code: '<?php\nclass A implements\n\n    «B»\n{}',
      fixed: '<?php\nclass A implements\n    B\n{}',
      phpcs: ['PSR2.Classes.ClassDeclaration.FirstInterfaceSameLine'],
    },
    { code: '<?php\nfinal\n    «class» A {}', fixed: '<?php\nfinal class A {}', phpcs: [] },
  ],
};
