import { reports, passes } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php /** Adds. */ if (!function_exists("add")) { function add() {} }',
    '<?php /** A box. */ if (class_exists("Box") === false): class Box {} endif;',
    passes('/** A */ #[X] class A { public $a; #[Y] /** B */ function b() { return new class {}; } } fn () => 1;'),
  ],
  invalid: [
    { code: '<?php /** Both. */ if (!function_exists("a")) { function «a»() {} function «b»() {} }', fixed: null },
    { code: '<?php /** Debug. */ if ($debug) { function «a»() {} }', fixed: null },
    reports('/* A */ interface «A» { function «b»(); } // C\nfunction «c»() {}'),
    reports('class A { public «$a», $b; const «C» = 1; }', { kinds: ['properties', 'constants'] }),
  ],
};
