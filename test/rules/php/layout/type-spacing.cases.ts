import { fixes, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public ?int $b; public A | B $c; } $a ? B : C;'),
    passes('function f(A\n    | B $a) {}', { compound: true }),
  ],
  invalid: [
    fixes('class A { const «int»  B = 1; }', 'class A { const int B = 1; }', { constants: true }),
    fixes('function f(«?» /* why */ int $a) {}', 'function f(?/* why */ int $a) {}'),
    fixes('function f(«?» int $a): «?»\nA {}', 'function f(?int $a): ?A {}'),
    fixes('class A { public «int»   $b; public ?«A»$c; }', 'class A { public int $b; public ?A $c; }'),
    fixes('function f(A «|» B $a) { try {} catch (A «|»B $e) {} }', 'function f(A|B $a) { try {} catch (A|B $e) {} }', {
      compound: true,
    }),
  ],
};
