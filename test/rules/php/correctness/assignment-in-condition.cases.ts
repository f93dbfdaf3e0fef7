export default {
  valid: [
    '<?php if (f(["a" => 1])) { $c = 2; } for ($i = 0; $i < 1; $i += 1) {}',
    {
      code: '<?php if (f(function () { $b = 1; })) {}',
      unlikePhpcs: 'It takes the body of a closure for a part of the condition.',
    },
    { code: '<?php while ($a = f()) {}', options: { loops: false } },
  ],
  invalid: [
    { code: '<?php if ($a «=» 1) {} elseif (f($b->c «.=» 2)) {} switch ($d «=» 3) { case $e «=» 4: }', fixed: null },
    {
      code: '<?php do {} while ($a «=» f());',
      fixed: null,
      phpcs: ['Generic.CodeAnalysis.AssignmentInCondition.FoundInWhileCondition'],
    },
  ],
};
