import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet(
      '/** A */ function f() { g(function () { return 1; }); return; } /** B */ function g(): void {} /** @return void */ function h() { f(); }',
    ),
    quiet('interface A { /** @return int */ function a(); } /** @return int */ function f() { throw new E(); }', {
      allowVoid: false,
    }),
  ],
  invalid: [
    loud(
      '/** A */ function «f»() { yield 1; } interface A { /** B */ function «b»(): int; } /** «@return» */ function g() {}',
    ),
    loud('/** «@return» void */ function f() { g(); }', { allowVoid: false }),
  ],
};
