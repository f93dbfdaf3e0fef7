import { loud, quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('function f() { if ($a) return; $b or exit; g(); return; } exit; function g() {}'),
    quiet('goto a; a: f(); switch ($a) { case 1: break; default: g(); }'),
  ],
  invalid: [
    loud('function f() { throw $a;\n«g»();\nh(); }'),
    loud('while ($a) { continue;\n«if» ($b) {\n«h»();\n}\n}', { eachLine: true }),
    loud(
      'function f() { g(); «return»; }',
      { finalReturn: true },
      { phpcs: ['Squiz.PHP.NonExecutableCode.ReturnNotRequired'] },
    ),
  ],
};
