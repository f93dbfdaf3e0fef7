import { loud, mended, quiet } from '../../../support/php-cases.js';

export default {
  valid: [quiet('function f(Integer $a, \\A\\Int $b, ?int $c): Resource {}')],
  invalid: [
    mended(
      'function f(?«Int» $a): «ARRAY»|«NULL» { «(Bool)» $a; }',
      'function f(?int $a): array|null { (bool) $a; }',
      {},
      {
        phpcs: ['ParamType', 'ReturnType', 'ReturnType', 'TypeCast'].map(
          (place) => `Generic.PHP.LowerCaseType.${place}Found`,
        ),
      },
    ),
    mended('fn («INT» $a) => 1;', 'fn (int $a) => 1;', {}, { phpcs: [] }),
    loud('function f(«Object» $a) {}', {}, { phpVersion: 506 }),
  ],
};
