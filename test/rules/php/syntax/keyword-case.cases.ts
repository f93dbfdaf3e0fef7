import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'namespace A\\List; echo A::DEFAULT, $a->CLASS, f(IF: 1), __DIR__, "IF", Parent(); class B { function LIST(ARRAY $a) {} }',
    ),
    quiet('$a OR $b;', { except: ['or'] }),
  ],
  invalid: [
    mended(
      'switch ($a) { «DEFAULT»: }',
      'switch ($a) { default: }',
      {},
      { phpcs: ['Generic.PHP.LowerCaseKeyword.Found', 'PSR2.ControlStructures.SwitchDeclaration.defaultNotLower'] },
    ),
    mended(
      '«IF» ($a) {}',
      'if ($a) {}',
      {},
      { phpcs: ['Generic.PHP.LowerCaseKeyword.Found', 'Squiz.ControlStructures.LowercaseDeclaration.FoundUppercase'] },
    ),
    mended(
      '$a = «Array»(«Self»::A, A::«CLASS», $b «instanceOf» «STATIC»);',
      '$a = array(self::A, A::class, $b instanceof static);',
    ),
    mended('«Function» f() { «YIELD From» g(); }', 'function f() { yield from g(); }'),
  ],
};
