import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      'class A { public private(set) int $a; private\n$b,\n$c; final  public function f(): static\n{ static ::g(); new static  ; } }',
    ),
  ],
  invalid: [
    mended(
      'class A { «public»  «static»\nfunction f(«private»$a) { «static»  $b; } }',
      'class A { public static function f(private $a) { static $b; } }',
    ),
    mended(
      '$f = «static»  fn () => 1; class A { private(set«)»  int $a; }',
      '$f = static fn () => 1; class A { private(set) int $a; }',
    ),
    mended('«final»  class A {}', 'final class A {}', { all: true }),
  ],
};
