export default {
  valid: [
    '<?php f(function () use (&$a) { return $a; }, function () { /* b */ return 1; }, function () use ($a) { return include $a; });',
  ],
  invalid: [
    {
      code: '<?php f(function ($b) use ($a): int { return $a; });',
      fixed: '<?php f(fn ($b): int => $a);',
      withoutFix: true,
    },
    {
      code: '<?php f(function () {\n    return [\n        1,\n    ];\n});',
      fixed: '<?php f(fn () => [\n        1,\n    ]);',
      withoutFix: true,
    },
  ],
};
