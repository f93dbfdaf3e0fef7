export default {
  valid: [
    '<?php\nf($a, g());',
    '<?php\nf(\n    $a\n);',
    '<?php\nf(function () {\n});',
    '<?php\necho ( 1 );',
    '<?php\n$a = array ( 1 );',
    "<?php\nrequire($a) . 'b';",
    { code: '<?php\nf( $a ); g();', options: { spacesAfterOpen: 1, spacesBeforeClose: 1 } },
    { code: '<?php\nf( ! $a);', options: { spaceBeforeNot: true } },
    { code: "<?php\nrequire ('a');", options: { includes: false } },
    '<?php\nf(<<<T\na\nT\n);',
  ],
  invalid: [
    { code: '<?php\nf ««(»» $a «)»;', fixed: '<?php\nf($a);' },
    {
      code: '<?php\n$a->«b»\n();',
      unlikePhpcs: 'A parenthesis below its name is one fault. PHP_CodeSniffer also takes the call for a split one.',
      fixed: '<?php\n$a->b();',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeOpenBracket',
      ],
    },
    {
      code: '<?php\nf«(» );',
      fixed: '<?php\nf();',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeCloseBracket',
      ],
    },
    {
      code: '<?php\nnew A ««(»» 1);',
      fixed: '<?php\nnew A(1);',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
      ],
    },
    { code: '<?php\nisset ««(»» $a) or exit «(»1 «)»;', fixed: '<?php\nisset($a) or exit(1);' },
    {
      code: "<?php\nrequire ««(»» 'a');",
      fixed: "<?php\nrequire('a');",
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
      ],
    },
    {
      code: '<?php\nf([\n    1,\n]\n«)»;',
      fixed: '<?php\nf([\n    1,\n]);',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeCloseBracket',
      ],
    },
    {
      code: '<?php\nf($a // b\n«)»;',
      fixed: null,
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeCloseBracket',
      ],
    },
    {
      code: '<?php\n$a = new class «(» 1 «)» {\n};',
      fixed: '<?php\n$a = new class (1) {\n};',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR12.Classes.AnonClassDeclaration.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeCloseBracket',
        'PSR12.Classes.AnonClassDeclaration.SpaceBeforeCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeCloseBracket',
      ],
    },
    {
      code: '<?php\n#[A ««(»» 1)]\nclass B\n{\n}',
      fixed: '<?php\n#[A(1)]\nclass B\n{\n}',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
      ],
    },
    {
      code: '<?php\nf«(»$a«)»;',
      options: { spacesAfterOpen: 1, spacesBeforeClose: 1 },
      fixed: '<?php\nf( $a );',
      phpcs: [
        'PEAR.Functions.FunctionCallSignature.SpaceAfterOpenBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceAfterOpenBracket',
        'PEAR.Functions.FunctionCallSignature.SpaceBeforeCloseBracket',
        'PSR2.Methods.FunctionCallSignature.SpaceBeforeCloseBracket',
      ],
    },
  ],
};
