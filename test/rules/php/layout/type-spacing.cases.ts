import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('class A { public ?int $b; public A | B $c; } $a ? B : C;'),
    passes('function f(A\n    | B $a) {}', { compound: true }),
  ],
  invalid: [
    fixes(
      'function f(A\n«|» B $a, C «&» D $b) {}',
      'function f(A|B $a, C&D $b) {}',
      { compound: true, mayStartLine: false },
      {
        phpcs: ['Union', 'Intersection'].flatMap((type) =>
          ['After', 'Before'].map((side) => `Universal.Operators.TypeSeparatorSpacing.${type}TypeSpaces${side}`),
        ),
      },
    ),
    reports('function f(A/* why */«|»B $a) {}', { compound: true, allowComments: false }),
    fixes('class A { const «int»  B = 1; }', 'class A { const int B = 1; }', { constants: true }),
    fixes('function f(«?» /* why */ int $a) {}', 'function f(?/* why */ int $a) {}'),
    fixes('function f(«?» int $a): «?»\nA {}', 'function f(?int $a): ?A {}'),
    fixes('class A { public «int»   $b; public ?«A»$c; }', 'class A { public int $b; public ?A $c; }'),
    fixes('function f(A «|» B $a) { try {} catch (A «|»B $e) {} }', 'function f(A|B $a) { try {} catch (A|B $e) {} }', {
      compound: true,
    }),
  ],
};
