import { passes, reports } from '../../../support/php-cases.js';

export default {
  valid: [
    '<?php if (f(["a" => 1])) { $c = 2; } for ($i = 0; $i < 1; $i += 1) {}',
    {
      code: '<?php if (f(function () { $b = 1; })) {}',
      unlikePhpcs: 'It takes the body of a closure for a part of the condition.',
    },
    { code: '<?php while ($a = f()) {}', options: { loops: false } },
    passes('$a = $b ? 1 : 2; f($a = 1, $b ? 1 : 2); ($a ? $b = 1 : 2); for ($i = $a ? 1 : 2;;) {}', {
      ternaries: true,
    }),
  ],
  invalid: [
    { code: '<?php if ($a «=» 1) {} elseif (f($b->c «.=» 2)) {} switch ($d «=» 3) { case $e «=» 4: }', fixed: null },
    {
      code: '<?php do {} while ($a «=» f());',
      fixed: null,
      phpcs: ['Generic.CodeAnalysis.AssignmentInCondition.FoundInWhileCondition'],
    },
    reports(
      '($a «=» 1) ? 2 : 3;',
      { ternaries: true },
      { phpcs: ['WordPress.CodeAnalysis.AssignmentInTernaryCondition.FoundInTernaryCondition'] },
    ),
    reports('f($a «.=» $b ?: 1);\n(false !== ($a «=» f()) ? 1 : 2);\n(($a «=» f()) > 0 ? 1 : 2);', { ternaries: true }),
  ],
};
