import { fixes } from '../../../support/php-cases.js';

export default {
  valid: [
    { code: '<?php function f($a=1,$b = 2) {}', options: { paddingOnly: true } },
    '<?php\nfunction f(?int $a, &$b, A&B $c = null, &...$d) {}',
    '<?php\nfunction f(\n    $a,   // b\n    $c,\n) {}',
    {
      code: '<?php\nfunction f( $a=1 ) {}',
      options: { spacesAfterOpen: 1, spacesBeforeClose: 1, spacesAroundEquals: 0 },
    },
  ],
  invalid: [
    {
      code: '<?php function f(?\n«int» $a) {}',
      options: { questionMark: true },
      fixed: '<?php function f(?int $a) {}',
    },
    fixes(
      'class A { function __construct($a«,»public $b«,»  public $c) {} }',
      'class A { function __construct($a, public $b, public $c) {} }',
    ),
    fixes('function a«(» /* none */ «)» {}', 'function a(/* none */) {}'),
    { code: '<?php\nfunction f«(» $a ««,»»$b«,»  int $c «)» {}', fixed: '<?php\nfunction f($a, $b, int $c) {}' },
    {
      code: '<?php\nfunction f«(» ) {}',
      fixed: '<?php\nfunction f() {}',
      phpcs: ['Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingBetween'],
    },
    {
      code: '<?php\nfunction f($a\n«)» {}',
      fixed: '<?php\nfunction f($a) {}',
      phpcs: ['Squiz.Functions.MultiLineFunctionDeclaration.CloseBracketNewLine'],
    },
    {
      code: '<?php\nfunction f(«int»  $a««=»»1, «array»$b  ««=»»  []) {}',
      fixed: '<?php\nfunction f(int $a = 1, array $b = []) {}',
    },
    {
      code: '<?php\nfunction f(«&» «...» $a) {}',
      fixed: '<?php\nfunction f(&...$a) {}',
      phpcs: [
        'Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingAfterReference',
        'Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingAfterVariadic',
      ],
    },
    { code: '<?php\n$a = function () use «(» «&» $b«,»$c) {};', fixed: '<?php\n$a = function () use (&$b, $c) {};' },
    {
      code: '<?php\n$a = fn «(» int $b) => 1;',
      fixed: '<?php\n$a = fn (int $b) => 1;',
      phpcs: ['Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingAfterOpen'],
    },
    {
      code: '<?php\nfunction f(«int» \n$a) {}',
      fixed: '<?php\nfunction f(int $a) {}',
      phpcs: ['Squiz.Functions.FunctionDeclarationArgumentSpacing.SpacingAfterHint'],
    },
    { code: '<?php\nfunction f«(» $a = [\n]) {}', fixed: '<?php\nfunction f($a = [\n]) {}', phpcs: [] },
    { code: '<?php\nfunction f($a«,»int $b«,»  $c) {}', fixed: '<?php\nfunction f($a, int $b, $c) {}' },
  ],
};
