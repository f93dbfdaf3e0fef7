import { fixes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php\nfunction &f() {}',
    '<?php\n$a = function () use ($b) {};',
    '<?php\n$a = fn() => fn () => 1;',
    '<?php\nuse function  a;',
    { code: '<?php\n$a = function() {};', options: { closures: 'none' } },
  ],
  invalid: [
    fixes('function f()«{»}', 'function f() {}', { beforeBody: true }),
    { code: '<?php\n«function»  f «(») {}', fixed: '<?php\nfunction f() {}' },
    {
      code: '<?php\nfunction «f»\n«(») {}',
      fixed: '<?php\nfunction f() {}',
      phpcs: [
        'Squiz.Functions.FunctionDeclaration.Found',
        'PEAR.Functions.FunctionDeclaration.SpaceBeforeOpenParen',
        'Squiz.Functions.MultiLineFunctionDeclaration.SpaceBeforeOpenParen',
      ],
    },
    { code: '<?php\n$a = «function»()««use»»($b) {};', fixed: '<?php\n$a = function () use ($b) {};' },
    { code: '<?php\ninterface A { function b() «;» }', fixed: '<?php\ninterface A { function b(); }' },
    {
      code: '<?php\n$a = «fn» () => 1;',
      options: { arrowFunctions: 'none' },
      fixed: '<?php\n$a = fn() => 1;',
      phpcs: [],
    },
    {
      code: '<?php\n$a = «fn»() => 1;',
      options: { arrowFunctions: 'space' },
      fixed: '<?php\n$a = fn () => 1;',
      phpcs: [],
    },
    {
      code: '<?php\n«function» \nf() {}',
      fixed: '<?php\nfunction f() {}',
      phpcs: ['Squiz.Functions.FunctionDeclaration.Found'],
    },
  ],
  onlyPhpcsReports: {
    'PEAR.Functions.FunctionDeclaration.BraceOnSameLine':
      'Where the parameters are below `function`, the brace is checked once they are joined to it.',
  },
};
