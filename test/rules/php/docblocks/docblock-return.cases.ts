import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes(
      '/** A */ function f() { g(function () { return 1; }); return; } /** B */ function g(): void {} /** @return void */ function h() { f(); }',
    ),
    passes('interface A { /** @return int */ function a(); } /** @return int */ function f() { throw new E(); }', {
      allowVoid: false,
    }),
  ],
  invalid: [
    reports(
      '/** A */ function «f»() { yield 1; } interface A { /** B */ function «b»(): int; } /** «@return» */ function g() {}',
    ),
    reports('/** «@return» void */ function f() { g(); }', { allowVoid: false }),
  ],
};
