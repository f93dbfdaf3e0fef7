import { passes } from '../../../support/php-cases.js';

export default {
  valid: [
    passes('namespace A; use B; const C = 1; #[D] class E {} function f() { echo 1; } ?>\n'),
    passes('readonly class E {}'),
    passes('class E {};', {}, { unlikePhpcs: 'It takes an empty statement for a side effect.' }),

    passes('if (!function_exists("f")) { function f() {} } elseif (g()) {} else if (h()) { class A {} }'),
    passes('defined("A") or define("A", 1); function f() {}'),
    passes(
      '!\\defined("B") && \\define("B", 2); function f() {}',
      {},
      { unlikePhpcs: 'It takes the `!` of this guard for a side effect.' },
    ),

    passes('$a = new class { function f() {} }; $a->define("B"); $g = function () {};'),
    passes('// phpcs:disable PSR1.Files.SideEffects -- needed first\nrequire "a";\n// phpcs:enable\nclass A {}'),
    passes(
      '\n// linephant:disable side-effects\nrequire "a";\n// linephant:enable\nclass A {}',
      {},
      { unlikePhpcs: 'It does not read our comments.' },
    ),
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
    { code: '«<?php»\n// phpcs:ignore PSR1.Files.SideEffects\nf();\nclass A {}', fixed: null },
  ],
};
