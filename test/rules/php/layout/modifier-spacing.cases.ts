import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public private(set) int $a; }', {}, { unlikePhpcs: 'It cannot read asymmetric visibility.' }),
    passes('class A { private\n$b,\n$c; final  public function f(): static\n{ static ::g(); new static  ; } }'),
  ],
  invalid: [
    fixes(
      'class A { function __construct(«public»  private(set«)»  «readonly»  int $a) {} }',
      'class A { function __construct(public private(set) readonly int $a) {} }',
    ),
    fixes(
      'class A { «public»  «static»\nfunction f(«private»$a) { «static»  $b; } }',
      'class A { public static function f(private $a) { static $b; } }',
    ),
    fixes(
      '$f = «static»  fn () => 1; class A { private(set«)»  int $a; }',
      '$f = static fn () => 1; class A { private(set) int $a; }',
    ),
    fixes('«final»  class A {}', 'final class A {}', { all: true }),
  ],
};
