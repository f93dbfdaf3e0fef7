import { quiet } from '../../../support/php-cases.js';

export default {
  valid: [
    quiet('namespace A; use B; const C = 1; #[D] readonly class E {}; function f() { echo 1; } ?>\n'),
    quiet('if (!function_exists("f")) { function f() {} } elseif (g()) {} else if (h()) { class A {} }'),
    quiet('defined("A") or define("A", 1); !\\defined("B") && \\define("B", 2); function f() {}'),
    quiet('$a = new class { function f() {} }; $a->define("B"); $g = function () {};'),
    quiet('// phpcs:disable PSR1.Files.SideEffects -- needed first\nrequire "a";\n// phpcs:enable\nclass A {}'),
  ],
  invalid: [
    {
      code: '«<?php»\nrequire "a";\nclass A {}\n',
      fixed: null,
      messages: ['symbol on line 3 and runs code on line 2'],
    },
    { code: '«<?php» class A {} ?>\n<p>', fixed: null, messages: ['prints text'] },
    {
      code: '«<?php» if ($a) { define("A", 1); } else { exit; }',
      fixed: null,
      phpcs: ['PSR1.Files.SideEffects.FoundWithSymbols'],
    },
    { code: '«<?php» const A = 1; f();', fixed: null, phpcs: [] },
    { code: '«<?php»\n// phpcs:disable Generic\nf();\nclass A {}', fixed: null },
  ],
};
