import { reports, passes } from '../../../support/php-cases.js';

const ADJACENT = { adjacent: true };

export default {
  valid: [
    '<?php /** Adds. */ if (!function_exists("add")) { function add() {} }',
    '<?php /** A box. */ if (class_exists("Box") === false): class Box {} endif;',
    passes('/** A */ #[X] class A { public $a; #[Y] /** B */ function b() { return new class {}; } } fn () => 1;'),
    passes('\n/** A. */ // So.\nfunction a() {}\n#[X]\n/** B. */\nfinal class B {}', ADJACENT),
    passes('/** A. */ class A { private function b() {} }', { minimumVisibility: 'protected' }),
  ],
  invalid: [
    reports('«function\na»() {}', ADJACENT),
    reports('/** Adds. */ if (!function_exists("add")) { function «add»() {} }', ADJACENT),
    reports(
      '\n/** A. */\n// So.\nfunction «a»() {}\n// phpcs:ignore A.B\nclass «B» {} // So.\nfunction «c»() {}\n// D.\nclass «D» {}',
      ADJACENT,
    ),
    reports('class A {\n/** @var Box */\npublic $a,\n«$b»;\n// C.\npublic «$c»; }', {
      ...ADJACENT,
      kinds: ['properties'],
    }),
    { code: '<?php /** Both. */ if (!function_exists("a")) { function «a»() {} function «b»() {} }', fixed: null },
    { code: '<?php /** Debug. */ if ($debug) { function «a»() {} }', fixed: null },
    reports('/* A */ interface «A» { function «b»(); } // C\nfunction «c»() {}'),
    reports('class A { public «$a», $b; const «C» = 1; }', { kinds: ['properties', 'constants'] }),
  ],
};
