import { fixes, passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [passes('function f(Integer $a, \\A\\Int $b, ?int $c): Resource {}')],
  invalid: [
    fixes(
      'function f(?«Int» $a): «ARRAY»|«NULL» { «(Bool)» $a; }',
      'function f(?int $a): array|null { (bool) $a; }',
      {},
      {
        phpcs: ['ParamType', 'ReturnType', 'ReturnType', 'TypeCast'].map(
          (place) => `Generic.PHP.LowerCaseType.${place}Found`,
        ),
      },
    ),
    fixes('fn («INT» $a) => 1;', 'fn (int $a) => 1;', {}, { phpcs: ['Generic.PHP.LowerCaseType.ParamTypeFound'] }),
    reports('function f(«Object» $a) {}', {}, { phpVersion: 506 }),
    {
      code: '<?php\nclass A { public «Int» $b; function c(«Callable» $d): «STATIC» {} }',
      fixed: '<?php\nclass A { public int $b; function c(callable $d): static {} }',
    },
    fixes(
      'class A { const «Int» B = 1;\nfunction f(): «TRUE» {} }',
      'class A { const int B = 1;\nfunction f(): true {} }',
    ),
  ],
};
