import { mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('class A { public ?int $b; public A | B $c; } $a ? B : C;'),
    quiet('function f(A\n    | B $a) {}', { compound: true }),
  ],
  invalid: [
    mended('function f(«?» int $a): «?»\nA {}', 'function f(?int $a): ?A {}'),
    mended('class A { public «int»   $b; public ?«A»$c; }', 'class A { public int $b; public ?A $c; }'),
    mended(
      'function f(A «|» B $a) { try {} catch (A «|»B $e) {} }',
      'function f(A|B $a) { try {} catch (A|B $e) {} }',
      { compound: true },
    ),
  ],
};
