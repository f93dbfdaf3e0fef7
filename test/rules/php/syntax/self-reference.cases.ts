import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      'class A { function f() { B::f(); SELF :: f(); new A(); function () { A::f(); }; new class { const B = A::B; }; } } A::f();',
    ),
    passes('trait A { function f() { A::f(); } }'),
  ],
  invalid: [
    reports('class A { function f(«A» $a) { new «A»(«A»::B); } }', { everywhere: true }),

    reports('class A { const B = «\\A»::C; function f() { return fn () => «A»::$b; } }'),
    fixes(
      'class A { const B = «SELF»::C + self «::»D + self«::» E; }',
      'class A { const B = self::C + self::D + self::E; }',
      { spelling: true },
    ),
    reports('namespace A; class B { function f() { «\\A\\B»::g(); \\B::g(); } }'),
  ],
};
