import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('/** A */ #[X] class A { public $a; #[Y] /** B */ function b() { return new class {}; } } fn () => 1;'),
  ],
  invalid: [
    loud('/* A */ interface «A» { function «b»(); } // C\nfunction «c»() {}'),
    loud('class A { public «$a», $b; const «C» = 1; }', { kinds: ['properties', 'constants'] }),
  ],
};
