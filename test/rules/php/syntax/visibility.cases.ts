import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { private(set) int $a; protected const B = 1; private function f(int $c) { function g() {} } }'),
    passes('class A { const B = 1; }', {}, { phpVersion: 700 }),
    passes('class A { var $b; }', { members: ['methods'] }),
  ],
  invalid: [
    fixes(
      'class A { var «$a», $b; static «$c»; }',
      'class A { public $a, $b; public static $c; }',
      {},
      { messages: ['in place of `var`', '`$c`'] },
    ),
    fixes(
      'abstract class A { #[B] abstract static «function» f(); final «const» C = 1; }',
      'abstract class A { #[B] abstract public static function f(); final public const C = 1; }',
    ),
    fixes(
      'new class { «function» __construct(readonly int «$a») {} };',
      'new class { public function __construct(public readonly int $a) {} };',
    ),
    fixes(
      'class A { private(set) int «$a»; public private(set) int $b; }',
      'class A { public private(set) int $a; public private(set) int $b; }',
      { besideSet: true },
    ),
  ],
};
