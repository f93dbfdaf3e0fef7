import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'namespace A\\List; echo A::DEFAULT, $a->CLASS, f(IF: 1), __DIR__, "IF"; class B { function LIST(ARRAY $a) {} }',
    ),
    passes('Parent();', {}, { unlikePhpcs: 'PHP_CodeSniffer takes a function of this name for the keyword.' }),
    passes('$a OR $b;', { except: ['or'] }),
    passes('A::Class();'),
  ],
  invalid: [
    {
      code: '<?php «Final» «CLASS» A «Extends» B {\n«CONST» C = 1; }',
      fixed: '<?php final class A extends B {\nconst C = 1; }',
    },
    fixes(
      'switch ($a) { «DEFAULT»: }',
      'switch ($a) { default: }',
      {},
      { phpcs: ['Generic.PHP.LowerCaseKeyword.Found', 'PSR2.ControlStructures.SwitchDeclaration.defaultNotLower'] },
    ),
    fixes(
      '«IF» ($a) {}',
      'if ($a) {}',
      {},
      { phpcs: ['Generic.PHP.LowerCaseKeyword.Found', 'Squiz.ControlStructures.LowercaseDeclaration.FoundUppercase'] },
    ),
    fixes(
      '$a = «Array»(«Self»::A, A::«CLASS», $b «instanceOf» «STATIC»);',
      '$a = array(self::A, A::class, $b instanceof static);',
    ),
    fixes('«Function» f() { «YIELD From» g(); }', 'function f() { yield from g(); }'),
    { code: '<?php\nswitch ($a) { «CASE» 1: }', fixed: '<?php\nswitch ($a) { case 1: }' },
    fixes(
      'A::«CLASS»; A::«Class»;',
      'A::class; A::class;',
      {},
      {
        phpcs: ['Uppercase', 'Mixedcase'].map((last) => `Universal.Constants.LowercaseClassResolutionKeyword.${last}`),
      },
    ),
    fixes(
      'use «CONST» A\\B;',
      'use const A\\B;',
      {},
      { phpcs: ['Universal.UseStatements.LowercaseFunctionConst.NotLowercase'] },
    ),
    fixes('use A\\{B, «Function» c};', 'use A\\{B, function c};'),
    fixes('class A { public private(«SET») int $a; }', 'class A { public private(set) int $a; }'),
  ],
};
