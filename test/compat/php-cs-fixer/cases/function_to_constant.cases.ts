export default {
  valid: ["<?php\nphpversion('gd'); get_class($a);", { options: { functions: ['pi'] }, code: '<?php\nphpversion();' }],
  invalid: [
    { code: '<?php\npi();', fixed: '<?php\nM_PI;', withoutFix: true },
    {
      code: '<?php\nclass A { function f() { get_class($this); } }',
      fixed: '<?php\nclass A { function f() { static::class; } }',
      withoutFix: true,
    },
  ],
};
