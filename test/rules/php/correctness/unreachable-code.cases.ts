import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('function f() { if ($a) return; $b or exit; g(); return; } exit; function g() {}'),
    passes('goto a; a: f(); switch ($a) { case 1: break; default: g(); }'),
  ],
  invalid: [
    reports('function f() { throw $a;\n«g»();\nh(); }'),
    reports('while ($a) { continue;\n«if» ($b) {\n«h»();\n}\n}', { eachLine: true }),
    reports(
      'function f() { g(); «return»; }',
      { finalReturn: true },
      { phpcs: ['Squiz.PHP.NonExecutableCode.ReturnNotRequired'] },
    ),
    reports('if ($a) { exit;\n«f»(\nfunction () {\ng();\n});\n«h»(); ?>\n\n  «<p>a</p>»\n«<p>b</p>»\n<?php }', {
      eachLine: true,
    }),
  ],
};
